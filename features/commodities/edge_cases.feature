Feature: Commodity edge cases
  At UPI level a swap's leg may be an index or a basket while the other is a rate, and each leg stays whole.
  In 2025-04 a swaption may name an ISIN that the service did not issue, and still gets a parent. Both are
  our rulings.

  @table:Commodity-Templates/edge-cases @rows:accepted
  Scenario: Unlike legs of a non-standard swap UPI stay whole
    Given a request with the row's legs
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/edge-cases @rows:pairs
  Scenario: In 2025-04 a swaption on an outside ISIN has a parent that follows its underlier
    Given a request with the row's underlier
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
    And the record has the row's values
