Feature: The Foreign_Exchange block
  The two currencies differ, except for CNY settled in Hong Kong, and are recorded in alphabetical order.
  Whether exchanging them turns a call into a put is disputed: the 2018 normalizations say so, and that
  passage of DSB-1441 is illegible.

  @table:DSB-1441/fx-validation @rows:accepted
  Scenario: CNY against CNY passes when it settles in Hong Kong
    Given a request with the row's currencies and settlement
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:DSB-1441/fx-validation @rows:refused
  Scenario: The two currencies differ, a place needs a settlement currency, and that needs cash delivery
    Given a request with the row's currencies and settlement
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:DSB-1441/fx-order
  Scenario: The two currencies of Foreign_Exchange are sorted, which turns a call into a put
    Given a request with the row's currencies and option type
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request
