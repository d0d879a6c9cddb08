Feature: Multi-asset identifiers and parents
  Requests that normalize to the same attributes get the same ISIN, and any other difference gives another.
  The parent UPI ignores expiry, multiplier, term of contract, strike, transaction type, final price type and
  a basket's members. Rows that compare identifiers create records.

  @table:Multi-Asset-Templates/identity
  Scenario: One instrument has one identifier, and different instruments have different ones
    Given a request with the row's blocks and terms
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them

  @table:Multi-Asset-Templates/parents
  Scenario: An ISIN's parent is the UPI of the equivalent request
    Given a request with the row's blocks and underliers
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
