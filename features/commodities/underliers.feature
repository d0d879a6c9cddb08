Feature: Which underliers a commodity request may name
  Rates and indices come from their codesets, letter for letter. A proprietary index is registered for
  Commodities or for Other. No underlier is checked against the product, but the product must be a whole
  path of the tree.

  @table:DSB-2678/validations @rows:accepted
  Scenario: An index may be entered more than once
    Given a request with the row's indices
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:DSB-2678/validations @rows:refused
  Scenario: An index outside the codeset is refused
    Given a request with the row's indices
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:DSB-1609/validations @rows:accepted
  Scenario: Registered underliers are accepted, whatever the product
    Given a request with the row's underliers and product
    When the request is submitted
    Then it is accepted
    And the record agrees with itself and with the request

  @table:DSB-1609/validations @rows:refused
  Scenario: A non-standard forward needs known underliers and a whole product path
    Given a request with the row's underliers and product
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Commodity-Templates/underliers @rows:accepted
  Scenario: Proprietary indices may repeat, and so may the rates of a multi-exotic
    Given a request with the row's underliers
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the ISO fields are the row's
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/underliers @rows:refused
  Scenario: Every template refuses unknown underliers; a non-standard refuses a repeated rate
    Given a request with the row's underliers
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
