Feature: The parent UPI of a commodity ISIN
  The parent is the UPI that the equivalent request gives, and it has the ISIN's CFI. It ignores expiry,
  multiplier, transaction type, final price type and the members of a basket. Only non-standards keep their
  currency in it. These cases create records.

  @table:Commodity-Templates/parents
  Scenario: An ISIN names the UPI of its product as its parent
    Given a request with the row's attributes
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
