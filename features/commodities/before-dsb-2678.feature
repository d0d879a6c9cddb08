Feature: Commodities before DSB-2678
  Edition 2025-04 is the service as DSB-2678 found it. An index could not repeat, a multi-exotic could have a lone
  index, and a swaption was told its asset type.
  More cases: commodity-templates/edition-differences and annex-5/swaption-asset-types.

  @case:com-earlier-repeated-index @rule:ED-01 @edition:2025-04
  Scenario: OTHER may not be given twice
    Given a Commodities.Forward.Non_Standard request with Underlying.UnderlyingInstrumentIndex = [OTHER]
    When it is submitted with Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]
    Then it is refused

  @case:com-earlier-lone-index @rule:ED-02 @edition:2025-04
  Scenario: A multi-exotic on one index is an index
    Given a Commodities.Swap.Multi_Exotic_Swap request with
      | BaseProduct                          | METL    |
      | Underlying.ReferenceRate             | N/A     |
      | Underlying.UnderlyingInstrumentIndex | [OTHER] |
    When it is submitted
    Then the third letter of the CFI is I

  @case:com-earlier-lone-rate @rule:ED-02 @edition:2025-04
  Scenario: A multi-exotic on one rate is refused
    Given a Commodities.Swap.Multi_Exotic_Swap request with Underlying.ReferenceRate = [GOLD-COMEX; SILVER-COMEX]
    When it is submitted with Underlying.ReferenceRate = [GOLD-COMEX]
    Then it is refused

  @case:com-earlier-swaption @rule:ED-05 @edition:2025-04
  Scenario: A swaption's asset type is an input, and stays among its attributes
    Given the swap is a Commodities.Swap.Swap request with BaseProduct = NRGY > NGAS > GASP
    And a Commodities.Option.Swaption request with UnderlyingInstrumentISIN = <swap>; UnderlyingAssetType = Energy
    When it is submitted
    Then the third letter of the CFI is J
    And the record has Attributes.UnderlyingAssetType = Energy
