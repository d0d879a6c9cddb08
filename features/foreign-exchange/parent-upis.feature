Feature: The parent of an FX ISIN
  An ISIN's parent is the UPI of the same product, without expiry and multiplier. So every physical forward on GBP
  against USD has one parent, which the UPI request with those two underliers gives too. A swap's parent has the pair
  of its legs, and not the legs themselves.
  More cases: annex-3/parents and annex-6-fx/parents.

  @case:fx-upi-of-forward @rule:FX-P-01
  Scenario: The equivalent UPI request gives the parent
    Given a Foreign_Exchange.Forward.Forward request with NotionalCurrency = GBP; OtherNotionalCurrency = USD; DeliveryType = PHYS
    And a second Foreign_Exchange.Forward.Forward.UPI request with UnderlierID = GBP; OtherUnderlierID = USD; DeliveryType = PHYS
    When both are created
    Then the second is the parent of the first

  @case:fx-upi-of-two-expiries @rule:FX-P-02
  Scenario: Two expiries are two ISINs with one parent
    Given a Foreign_Exchange.Option.Barrier_Option request with ExpiryDate = 2031-03-14
    And a second request with ExpiryDate = 2031-09-15
    When both are created
    Then they have different identifiers
    And they have the same parent

  @case:fx-upi-of-ndf @rule:FX-P-03
  Scenario: The UPI of an NDF derives its delivery type
    Given a Foreign_Exchange.Forward.NDF.UPI request with UnderlierID = INR; OtherUnderlierID = USD
    When it is submitted
    Then the record has Derived.DeliveryType = CASH; Attributes.DeliveryType = N/A

  @case:fx-upi-of-swap @rule:FX-P-04
  Scenario: A swap's parent has the pair of its legs
    Given the near leg is a Foreign_Exchange.Forward.Forward request with NotionalCurrency = CHF; OtherNotionalCurrency = USD; ExpiryDate = 2030-03-01
    And the far leg is a Foreign_Exchange.Forward.Forward request with NotionalCurrency = CHF; OtherNotionalCurrency = USD; ExpiryDate = 2030-06-03
    And a Foreign_Exchange.Swap.FX_Swap request
    And a second Foreign_Exchange.Swap.FX_Swap.UPI request with UnderlierID = CHF; OtherUnderlierID = USD
    When both are created
    Then the second is the parent of the first
