Feature: The asset letter of multi-exotics and non-standards
  On several underliers a forward is a basket, while an option or swap takes the letter of its base product.
  A non-standard on one rate takes its base product's letter; on one index it is an index, except under
  MCEX. Forwards have no Q, so MCEX gives them M. A multi-exotic needs two underliers or more.

  @table:DSB-2678/asset-types
  Scenario: A basket forward is a Basket; a basket option or swap follows its base product
    Given a request with the row's base product and several underliers
    When the request is submitted
    Then it is accepted
    And the asset type is the row's
    And the record agrees with itself and with the request

  @table:DSB-2678/cfi-matrix @rows:accepted
  Scenario: The kind and number of underliers decide the asset letter
    Given a request with the row's base product and underliers
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the record agrees with itself and with the request

  @table:DSB-2678/cfi-matrix @rows:refused
  Scenario: A multi-exotic on one underlier is refused
    Given a request with the row's base product and underliers
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:DSB-1609/underlier-counts
  Scenario: The number of underliers decides the asset letter of a forward
    Given a request with the row's base product and numbers of rates, indices and proprietary indices
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the record agrees with itself and with the request

  @table:DSB-1609/asset-types
  Scenario: A non-standard forward has the asset type of one rate, one index or a basket
    Given a request with the row's base product and underliers
    When the request is submitted
    Then it is accepted
    And the asset type is the row's
    And the record agrees with itself and with the request
