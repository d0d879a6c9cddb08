Feature: The Commodities block of a multi-asset product
  The record holds the product as three flat codes and sorts each list of underliers.
  A swap may have a second commodity leg, and the leg whose currency sorts first then leads.
  More cases: dsb-2678/other-sorting and multi-asset-templates/two-commodity-legs.

  @case:oth-commodity-underliers-sorted @rule:OTH-N-05a @edition:2025-05 @edition:2026-07
  Scenario: Each list is sorted on its own, and a repeat stays
    Given an Other.Option.Non_Standard request with
      | Commodities.BaseProduct                              | ENVR > EMIS > EUAE               |
      | Commodities.Underlying.UnderlyingInstrumentIndex     | [OTHER; OTHER]                   |
      | Commodities.Underlying.UnderlyingInstrumentIndexProp | [40076-DBLCMREU; 11423-BXRTGCUT] |
      | Commodities.Underlying.ReferenceRate                 | [BARLEY-ICE; AGRI-WHEAT-CBOT]    |
    When it is submitted
    Then the record has
      | Attributes.Commodities.Underlying.UnderlyingInstrumentIndex     | [OTHER; OTHER]                   |
      | Attributes.Commodities.Underlying.UnderlyingInstrumentIndexProp | [11423-BXRTGCUT; 40076-DBLCMREU] |
      | Attributes.Commodities.Underlying.ReferenceRate                 | [AGRI-WHEAT-CBOT; BARLEY-ICE]    |
      | Attributes.Commodities.BaseProduct (OTH-N-01a)                  | ENVR                             |
      | Attributes.Commodities.SubProduct (OTH-N-01a)                   | EMIS                             |
      | Attributes.Commodities.AdditionalSubProduct (OTH-N-01a)         | EUAE                             |

  @case:oth-commodity-legs-by-currency @rule:OTH-N-10
  Scenario: The AUD leg comes before the USD leg, and takes its product and rate along
    Given an Other.Swap.Non_Standard request with
      | Commodities.NotionalCurrency                            | USD                |
      | Commodities.BaseProduct                                 | METL > PRME > GOLD |
      | Commodities.Underlying.ReferenceRate.ReferenceRate      | [GOLD-COMEX]       |
      | Commodities.OtherNotionalCurrency                       | AUD                |
      | Commodities.OtherBaseProduct                            | NRGY > OILP > WTIO |
      | Commodities.Underlying.ReferenceRate.OtherReferenceRate | [OIL-WTI-NYMEX]    |
    When it is submitted
    Then the record has
      | Attributes.Commodities.NotionalCurrency                            | AUD             |
      | Attributes.Commodities.BaseProduct                                 | NRGY            |
      | Attributes.Commodities.Underlying.ReferenceRate.ReferenceRate      | [OIL-WTI-NYMEX] |
      | Attributes.Commodities.OtherNotionalCurrency                       | USD             |
      | Attributes.Commodities.OtherBaseProduct                            | METL            |
      | Attributes.Commodities.Underlying.ReferenceRate.OtherReferenceRate | [GOLD-COMEX]    |

  @case:oth-identical-commodity-currencies @rule:OTH-V-COM-01
  Scenario: The two currencies differ
    Given an Other.Swap.Non_Standard request with
      | Commodities.NotionalCurrency      | AUD |
      | Commodities.OtherNotionalCurrency | USD |
    When it is submitted with Commodities.OtherNotionalCurrency = AUD
    Then it is refused

  @case:oth-second-rate-without-product @rule:OTH-V-COM-02
  Scenario: A second leg's rate needs a second product
    Given an Other.Swap.Non_Standard request with
      | Commodities.OtherBaseProduct                            | NRGY > OILP > WTIO |
      | Commodities.Underlying.ReferenceRate.OtherReferenceRate | [OIL-WTI-NYMEX]    |
    When it is submitted with Commodities.OtherBaseProduct = N/A
    Then it is refused
