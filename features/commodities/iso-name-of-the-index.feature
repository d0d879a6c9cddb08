Feature: The ISO underlying index of a commodity
  Indices and proprietary indices count, and reference rates do not. One gives its name, more give Multiple Indices,
  and with none the record has no such key, which is written N/A.
  More cases: dsb-2678/iso-index and commodity-templates/long-index-names.

  @case:com-iso-index-of-one @rule:COM-D-12a
  Scenario: A proprietary index beside a rate gives its name without its number
    Given a Commodities.Forward.Non_Standard request with
      | Underlying.UnderlyingInstrumentIndexProp | [11423-BXRTGCUT]  |
      | Underlying.ReferenceRate                 | [AGRI-WHEAT-CBOT] |
    When it is submitted
    Then the record has Derived.ISOUnderlyingInstrumentIndex = BXRTGCUT

  @case:com-iso-index-of-a-mix @rule:COM-D-12a
  Scenario Outline: <mix>
    Given a Commodities.Forward.Non_Standard request with
      | Underlying.ReferenceRate                 | <rates>       |
      | Underlying.UnderlyingInstrumentIndex     | <indices>     |
      | Underlying.UnderlyingInstrumentIndexProp | <proprietary> |
    When it is submitted
    Then the record has Derived.ISOUnderlyingInstrumentIndex = <ISO index>

    Examples:
      | mix                  | rates                         | indices | proprietary      | ISO index        |
      | Rates are no indices | [AGRI-WHEAT-CBOT; BARLEY-ICE] | N/A     | N/A              | N/A              |
      | The two kinds add up | N/A                           | [OTHER] | [11423-BXRTGCUT] | Multiple Indices |
