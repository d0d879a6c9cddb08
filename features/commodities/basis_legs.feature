Feature: The legs of a basis swap
  The leg whose product comes first alphabetically is recorded first; on equal products the rate decides. A
  leg is three product codes and a rate, and they move together. The DSB's tracker records services that
  left one of them behind.

  @table:Annex-5/basis-legs @rows:accepted
  Scenario: Legs are ordered by base product, sub product, additional sub product and rate, and move whole
    Given a request with the row's two legs
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Annex-5/basis-legs @rows:pairs
  Scenario: Either order of the legs is the same basis swap
    Given a request with the row's two legs
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
