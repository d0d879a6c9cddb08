Feature: Identity
  An instrument gets one identifier, however its request is spelled and however often it is sent.

  @case:identity-created-twice @rule:API-01 @rule:COM-N-07 @rule:ID-ISIN @rule:ID-STATUS
  @template:Commodities.Swap.Swap @or:*.InstRefDataReporting @creates
  Scenario: A second request retrieves the first one's record
    Given the template's valid request
    When it is created
    And it is created
    Then both replies have the same identifier

  @case:identity-upi-created-twice @rule:API-01 @rule:ID-UPI @rule:ID-STATUS
  @template:Commodities.Forward.Multi_Exotic_Forward.UPI @or:*.UPI @creates
  Scenario: A product gets one UPI
    Given the template's valid request
    When it is created
    And it is created
    Then both replies have the same identifier

  @case:identity-key-order @rule:COM-N-07 @template:Commodities.Forward.Non_Standard @creates
  Scenario: The order of keys does not matter
    Given the template's valid request
    When it is created
    And its keys are put in reverse order
    And it is created
    Then both replies have the same identifier

  @case:identity-key-order-in-blocks @rule:COM-N-07 @template:Other.Option.Non_Standard @creates
  Scenario: Nor does the order of blocks
    Given the template's valid request
    When it is created
    And its keys are put in reverse order
    And it is created
    Then both replies have the same identifier

  @case:identity-one-point-zero @rule:COM-N-07 @template:Commodities.Swap.Swap @or:*.InstRefDataReporting @creates
  Scenario: 1.0 is 1
    Given the template's valid request
    When its PriceMultiplier becomes 1
    And it is created
    And its PriceMultiplier becomes 1.0
    And it is created
    Then both replies have the same identifier

  @case:identity-other-expiry @rule:COM-N-07 @rule:ID-STATUS @template:Commodities.Swap.Swap @or:*.InstRefDataReporting @creates
  Scenario: Another expiry date is another instrument, even if the date has passed
    Given the template's valid request
    When it is created
    And its ExpiryDate becomes 2017-12-31
    And it is created
    Then the replies have different identifiers
