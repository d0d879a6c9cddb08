Feature: An FX swap and its two forwards
  The request for a swap's ISIN names two forwards that the same service has issued. The one that expires first is the
  near leg. The swap takes its pair from them and its expiry from the far leg, so with a far leg on MXN against USD
  that expires on 2018-09-09 it is NA/Swaps MXN USD 20180909, as the DSB's record EZ6K3RKYX333 shows.
  More cases: annex-3/swap-legs, annex-3/leg-checks and annex-3/swap-cfi.

  @case:fx-swap-from-legs @rule:FX-D-16
  Scenario: A swap on pesos against dollars
    Given the near leg is a Foreign_Exchange.Forward.Forward request with NotionalCurrency = MXN; OtherNotionalCurrency = USD; ExpiryDate = 2018-06-08
    And the far leg is a Foreign_Exchange.Forward.Forward request with NotionalCurrency = MXN; OtherNotionalCurrency = USD; ExpiryDate = 2018-09-09
    And a Foreign_Exchange.Swap.FX_Swap request
    When it is submitted
    Then the record has
      | Derived.NotionalCurrency      | MXN                       |
      | Derived.OtherNotionalCurrency | USD                       |
      | Derived.ExpiryDate            | 2018-09-09                |
      | Derived.ShortName (FX-D-11a)  | NA/Swaps MXN USD 20180909 |

  @case:fx-swap-legs-reversed @rule:FX-N-04a
  Scenario: Legs that are sent the wrong way round are exchanged
    Given the near leg is a Foreign_Exchange.Forward.NDF request with ExpiryDate = 2030-03-01
    And the far leg is a Foreign_Exchange.Forward.NDF request with ExpiryDate = 2030-06-03
    And a Foreign_Exchange.Swap.Non_Deliverable_FX_Swap request with
      | InstrumentISINNearLeg | <far leg>  |
      | InstrumentISINFarLeg  | <near leg> |
    When it is submitted
    Then the record has
      | Attributes.InstrumentISINNearLeg    | <near leg> |
      | Derived.NearLegExpiryDate (FX-D-16) | 2030-03-01 |
      | Derived.ExpiryDate (FX-D-16)        | 2030-06-03 |

  @case:fx-swap-one-leg-twice @rule:FX-V-02
  Scenario: One forward cannot be both legs
    Given a Foreign_Exchange.Swap.FX_Swap request
    When it is submitted with InstrumentISINNearLeg = <far leg>
    Then it is refused

  @case:fx-swap-cash @rule:FX-D-04
  Scenario: A swap that settles in cash is non-deliverable
    Given a Foreign_Exchange.Swap.Non_Deliverable_FX_Swap.UPI request with DeliveryType = CASH
    When it is submitted
    Then the CFI is SFCXXN
    And the record has Derived.CFIDeliveryType (FX-D-05a) = Non-Deliverable
