Feature: The limits of multi-asset values
  In each row the valid twin stands on the limit and the faulty request one step beyond it.

  @table:Multi-Asset-Templates/boundaries
  Scenario: A date, multiplier or term is accepted at its limit and refused beyond it
    Given a request with the row's value at the limit
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Multi-Asset-Templates/earliest-expiries
  Scenario: Some currencies and rates came into being on a date, and no instrument expires before it
    Given a request with the row's currency or rate, expiring on its first day
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
