Feature: Single indices
  A Single_Index template takes a base product and exactly one index or proprietary index. Its full name
  includes the ISO name of the index.

  @table:Commodity-Templates/single-indices @rows:accepted
  Scenario: A single index has the letter I and is named after its index
    Given a request with the row's base product, index and terms
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the full name is the row's
    And the short name is the row's
    And the ISO fields are the row's
    And the derived values are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/single-indices @rows:refused
  Scenario: A single index takes one index or one proprietary index
    Given a request with the row's base product, index and terms
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
