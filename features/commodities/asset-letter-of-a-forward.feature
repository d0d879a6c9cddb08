Feature: The asset letter of a non-standard forward
  The third letter of the CFI depends on how many underliers there are, of all kinds together.
  One rate gives the letter of the base product, one index gives I, and anything more is a basket.
  More cases: dsb-1609/underlier-counts and dsb-1609/asset-types.

  @case:com-forward-on-two-rates @rule:COM-D-05
  Scenario: A forward on two rates is a basket
    Given a Commodities.Forward.Non_Standard request with
      | BaseProduct              | METL > PRME > GOLD                     |
      | Underlying.ReferenceRate | [BARLEY-ICE; GOLD-COMEX]               |
      | ReturnorPayoutTrigger    | Forward price of underlying instrument |
      | DeliveryType             | CASH                                   |
    When it is submitted
    Then the CFI is JTBXFC
    And the asset type is Basket

  @case:com-forward-on-one-underlier @rule:COM-D-04
  Scenario Outline: A forward on one underlier under <product> is <asset type>
    Given a Commodities.Forward.Non_Standard request with
      | BaseProduct                          | <product> |
      | Underlying.ReferenceRate             | <rates>   |
      | Underlying.UnderlyingInstrumentIndex | <indices> |
    When it is submitted
    Then the third letter of the CFI is <letter>
    And the asset type is <asset type>

    Examples:
      | product            | rates        | indices | letter | asset type |
      | METL > PRME > GOLD | [GOLD-COMEX] | N/A     | K      | Metals     |
      | METL > PRME > GOLD | N/A          | [OTHER] | I      | Index      |
      | MCEX               | N/A          | [OTHER] | M      | Other      |

  @case:com-forward-on-a-mix @rule:COM-D-05
  Scenario Outline: Underliers of different kinds add up to a basket
    Given a Commodities.Forward.Non_Standard request with <rates> rates, <indices> indices and <props> proprietary indices
    When it is submitted
    Then the third letter of the CFI is B

    Examples:
      | rates | indices | props |
      | 1     | 1       | 0     |
      | 0     | 1       | 1     |

  @table:dsb-1609/underlier-counts
  Scenario: Every mix of underliers in Appendix 3 of DSB-1609
    Given a Commodities.Forward.Non_Standard request with
      | BaseProduct                              | <in:BaseProduct>                              |
      | Underlying.ReferenceRate                 | <in:Underlying.ReferenceRate>                 |
      | Underlying.UnderlyingInstrumentIndex     | <in:Underlying.UnderlyingInstrumentIndex>     |
      | Underlying.UnderlyingInstrumentIndexProp | <in:Underlying.UnderlyingInstrumentIndexProp> |
    When it is submitted
    Then the CFI is JT<letter>XFC

  @table:dsb-1609/asset-types
  Scenario: Every base product in the three tables of asset types
    Given a Commodities.Forward.Non_Standard request with
      | BaseProduct                              | <in:BaseProduct>                              |
      | Underlying.ReferenceRate                 | <in:Underlying.ReferenceRate>                 |
      | Underlying.UnderlyingInstrumentIndexProp | <in:Underlying.UnderlyingInstrumentIndexProp> |
      | Underlying.UnderlyingInstrumentIndex     | <in:Underlying.UnderlyingInstrumentIndex>     |
    When it is submitted
    Then the asset type is <out:Derived.UnderlyingAssetType>
