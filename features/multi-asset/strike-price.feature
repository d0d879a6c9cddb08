Feature: The strike price of the Equity block
  A monetary value has at most 18 digits, 13 of them after the point; a percentage or yield 11 and 10; basis
  points 18 and 17. A longer strike is refused, not rounded. Zero and negative strikes pass.

  @table:DSB-1441/strike-price @rows:accepted
  Scenario: A strike price within its digits is kept exactly
    Given a request with the row's strike price
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:DSB-1441/strike-price @rows:refused
  Scenario: A strike price with a digit too many, or with the wrong companions, is refused
    Given a request with the row's strike price
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
