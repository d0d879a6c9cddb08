Feature: What goes with a credit underlier
  An index comes with its term, series and version; a lone ISIN or LEI comes with a debt seniority. Neither
  takes what belongs to the other. A forward has none of these fields.

  @table:DSB-1441/credit-index-fields @rows:accepted
  Scenario: Series and version may be 0 for a proprietary index or several indices
    Given a request with the row's credit underliers
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:DSB-1441/credit-index-fields @rows:refused
  Scenario: A credit index needs term, series and version, and nothing else takes them
    Given a request with the row's credit underliers
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:DSB-1441/debt-seniority
  Scenario: A lone credit ISIN or LEI needs a debt seniority, and nothing else takes one
    Given a request with the row's credit underliers
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
