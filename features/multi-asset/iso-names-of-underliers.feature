Feature: The ISO names of indices and rates
  The record names one index for all blocks together, and one rate for each leg of Rates. Where there are several
  it says Multiple Indices, and a commodity's reference rate counts as neither; N/A means that the key is absent.
  More cases: dsb-1441/iso-names and dsb-2678/other-iso-index.

  @case:oth-iso-rates @rule:OTH-D-05a
  Scenario: One leg on LIBOR, and one on two rates
    Given an Other.Option.Non_Standard request with
      | blocks                               | Rates                              |
      | Rates.NotionalCurrency               | AUD                                |
      | Rates.ReferenceRate                  | [AUD-LIBOR-BBA]                    |
      | Rates.OtherNotionalCurrency          | USD                                |
      | Rates.OtherLegReferenceRate          | [USD-LIBOR-BBA; USD-SOFR-COMPOUND] |
      | Rates.OtherLegReferenceRateTermValue | 3                                  |
      | Rates.OtherLegReferenceRateTermUnit  | MNTH                               |
    When it is submitted
    Then the record has
      | Derived.ISOReferenceRate         | LIBO             |
      | Derived.ISOOtherLegReferenceRate | Multiple Indices |

  @case:oth-iso-index @rule:OTH-D-04
  Scenario Outline: <count> over two blocks
    Given an Other.Option.Non_Standard request with
      | blocks                                               | Equity; Commodities |
      | Equity.Underlying.UnderlyingInstrumentISIN           | [GB0008706128]      |
      | Equity.Underlying.UnderlyingInstrumentIndexProp      | <equity>            |
      | Commodities.Underlying.ReferenceRate                 | [AGRI-WHEAT-CBOT]   |
      | Commodities.Underlying.UnderlyingInstrumentIndexProp | <commodity>         |
    When it is submitted
    Then the record has
      | Derived.ISOUnderlyingInstrumentIndex | <ISO index> |
      | Derived.ISOReferenceRate (OTH-D-05a) | N/A         |

    Examples:
      | count       | equity          | commodity        | ISO index        |
      | No index    | N/A             | N/A              | N/A              |
      | One index   | N/A             | [11423-BXRTGCUT] | BXRTGCUT         |
      | Two indices | [34810-JP16LMO] | [11423-BXRTGCUT] | Multiple Indices |
