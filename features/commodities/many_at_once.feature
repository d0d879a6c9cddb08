Feature: Many commodity rules in one request
  A real endpoint allows few calls, so each row joins corners that do not hide one another: a boundary date or
  multiplier, a cell of the asset-letter tables, the other CFI letters, and lists or legs out of order. Each
  expected value is judged under its own rule; a refusal counts against the row's rule.

  @table:Commodity-Templates/many-at-once @rows:accepted
  Scenario: A request with many corners gets every one of them right
    Given a request with the row's attributes
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the derived values are the row's
    And the record agrees with itself and with the request
