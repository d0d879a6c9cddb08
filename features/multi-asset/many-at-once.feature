Feature: Many multi-asset rules in one request
  A real endpoint allows few calls, so each row puts a different corner in every block: a branch of the tenor
  method, legs out of order, terms to restate, a strike at its limit, a lone index. Each expected value is
  judged under its own rule; a refusal counts against the row's rule.

  @table:Multi-Asset-Templates/many-at-once @rows:accepted
  Scenario: A request with a corner in every block gets every one of them right
    Given a request with the row's blocks
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the derived values are the row's
    And the record agrees with itself and with the request
