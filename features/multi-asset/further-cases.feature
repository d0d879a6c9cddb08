Feature: Further multi-asset cases
  OTHER is an LEI, a credit index may have a zero term, and mixed credit underliers need no seniority. Rates
  fills a forward's currency slot. Each template has its own delivery types.

  @table:Multi-Asset-Templates/further-cases @rows:accepted
  Scenario: Where the documents disagree, the ruling holds
    Given a request with the row's blocks
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/further-cases @rows:refused
  Scenario: The delivery type of another template is refused
    Given a request with the row's blocks
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
