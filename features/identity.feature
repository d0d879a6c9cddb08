Feature: Identity
  An instrument gets one identifier, however its request is spelled and however often it is sent.

  @case:identity-created-twice @rule:API-01 @rule:COM-N-07 @rule:ID-ISIN @rule:ID-STATUS
  @or:*.InstRefDataReporting
  Scenario: A second request retrieves the first one's record
    Given a Commodities.Swap.Swap request
    When it is created
    And it is created again
    Then they have the same identifier

  @case:identity-upi-created-twice @rule:API-01 @rule:ID-UPI @rule:ID-STATUS
  @or:*.UPI
  Scenario: A product gets one UPI
    Given a Commodities.Forward.Multi_Exotic_Forward.UPI request
    When it is created
    And it is created again
    Then they have the same identifier

  @case:identity-key-order @rule:COM-N-07
  Scenario: The order of keys does not matter
    Given a Commodities.Forward.Non_Standard request
    When it is created
    And its keys are put in reverse order
    And it is created
    Then they have the same identifier

  @case:identity-key-order-in-blocks @rule:COM-N-07
  Scenario: Nor does the order of blocks
    Given an Other.Option.Non_Standard request
    When it is created
    And its keys are put in reverse order
    And it is created
    Then they have the same identifier

  @case:identity-one-point-zero @rule:COM-N-07 @or:*.InstRefDataReporting
  Scenario: 1.0 is 1
    Given a Commodities.Swap.Swap request with PriceMultiplier = 1
    When it is created
    And it is created again with PriceMultiplier = 1.0
    Then they have the same identifier

  @case:identity-other-expiry @rule:COM-N-07 @rule:ID-STATUS @or:*.InstRefDataReporting
  Scenario: Another expiry date is another instrument, even if the date has passed
    Given a Commodities.Swap.Swap request
    When it is created
    And it is created again with ExpiryDate = 2017-12-31
    Then they have different identifiers
