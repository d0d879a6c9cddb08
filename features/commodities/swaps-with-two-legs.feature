Feature: Commodity swaps with two legs
  A basis swap records its legs in the alphabetical order of their products, and each rate moves with its product.
  It is always multi commodity, even if both legs are energy.
  More cases: annex-5/basis-legs and commodity-templates/non-standard-swap-legs.

  @case:com-basis-metal-before-energy @rule:COM-N-03a
  Scenario: Metal comes before energy
    Given a Commodities.Swap.Basis_Swap request with
      | BaseProduct        | NRGY > OILP > WTIO |
      | ReferenceRate      | OIL-WTI-NYMEX      |
      | OtherBaseProduct   | METL > PRME > GOLD |
      | OtherReferenceRate | GOLD-COMEX         |
    When it is submitted
    Then the record has
      | Attributes.BaseProduct                    | METL          |
      | Attributes.OtherBaseProduct               | NRGY          |
      | Attributes.ReferenceRate (COM-N-03b)      | GOLD-COMEX    |
      | Attributes.OtherReferenceRate (COM-N-03b) | OIL-WTI-NYMEX |

  @case:com-basis-tie-break @rule:COM-N-03b
  Scenario: Between two gas legs, the additional sub product decides
    Given a Commodities.Swap.Basis_Swap request with
      | BaseProduct      | NRGY > NGAS > NCGG |
      | OtherBaseProduct | NRGY > NGAS > GASP |
    When it is submitted
    Then the record has
      | Attributes.AdditionalSubProduct      | GASP |
      | Attributes.OtherAdditionalSubProduct | NCGG |

  @case:com-basis-of-annex-5 @rule:COM-D-02 @rule:COM-D-10a @rule:COM-D-11a
  Scenario: The basis swap of Annex 5 is multi commodity
    Given a Commodities.Swap.Basis_Swap request with
      | BaseProduct           | NRGY > NGAS > GASP                          |
      | ReferenceRate         | NATURAL GAS-CHICAGO CITYGATES-DAY AHEAD-ICE |
      | OtherBaseProduct      | NRGY > NGAS > NCGG                          |
      | OtherReferenceRate    | NATURAL GAS-NYMEX                           |
      | ReturnorPayoutTrigger | Contract for Difference (CFD)               |
      | DeliveryType          | CASH                                        |
      | NotionalCurrency      | GBP                                         |
      | ExpiryDate            | 2017-12-31                                  |
    When it is submitted
    Then the CFI is STQCXC
    And the asset type is Multi Commodity
    And the full name is Commodities Swap Basis_Swap NRGY NGAS GASP NRGY NGAS NCGG GBP 20171231
    And the short name is NA/Swap NRGY GASP GBP 20171231

  @case:com-swap-in-one-currency-twice @rule:COM-V-13
  Scenario: The two currencies of a non-standard swap differ
    Given a Commodities.Swap.Non_Standard request with NotionalCurrency = AUD; OtherNotionalCurrency = EUR
    When it is submitted with OtherNotionalCurrency = AUD
    Then it is refused
