Feature: The layout of a multi-asset ISIN record
  A record keeps the request's nesting, except that the term of contract and the commodity product are flat.
  It says whether commodities are involved, names no issuer and has no underlying asset type.

  @table:DSB-1441/record-layout
  Scenario: The record flattens term and product, and carries its fixed values
    Given a request with the row's blocks
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request
