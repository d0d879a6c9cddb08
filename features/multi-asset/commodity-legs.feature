Feature: The two legs of the Commodities block
  On a swap or other product, a commodity leg is a currency, a product and its rates, and it moves as one.
  Indices belong to neither leg. Where the second leg is incomplete no source says what moves, and our ruling
  only warns.

  @table:Multi-Asset-Templates/commodity-legs @rows:accepted
  Scenario: Commodity legs are ordered by currency, else by product and rates, and move whole
    Given a request with the row's commodity legs
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/commodity-legs @rows:refused
  Scenario: The two currencies differ, and a second rate needs a second product
    Given a request with the row's commodity legs
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
