Feature: Options without type and style
  Multi-exotic and non-standard options may leave out both the option type and the exercise style, but not
  just one. No source gives the letter for that case; we expect X, and another letter only warns.

  @table:Commodity-Templates/option-terms @rows:accepted
  Scenario: An option may have neither type nor style
    Given a request with the row's option terms
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the short name is the row's
    And the derived values are the row's
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/option-terms @rows:refused
  Scenario: A type without a style, or a style without a type, is refused
    Given a request with the row's option terms
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
