Feature: The legs of a non-standard swap
  No document orders these legs, so we apply the rule for multi-asset commodity legs, and a difference only
  warns. With a second product the DSB gives the letter Q, while DSB-2678 reads as if there were one
  product; that reading only warns.

  @table:Commodity-Templates/swap-legs @rows:accepted
  Scenario: Legs are ordered by currency or else by product, and a second product makes the swap multi commodity
    Given a request with the row's legs
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the full name is the row's
    And the short name is the row's
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/swap-legs @rows:refused
  Scenario: A second leg is whole, and its currency differs from the first
    Given a request with the row's legs
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Commodity-Templates/swap-legs @rows:pairs
  Scenario: Either order of the legs is the same swap
    Given a request with the row's legs
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
