Feature: A credit index and its fields
  A credit index comes with a term, a series and a version, and no other credit underlier takes them.
  Series and version may be 0 only where no single listed index is meant.
  More cases: dsb-1441/credit-index-fields and multi-asset-templates/credit-fields.

  @case:oth-index-without-series @rule:OTH-V-CR-01
  Scenario: An index needs its series
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN  | N/A         |
      | Credit.DebtSeniority                        | N/A         |
      | Credit.Underlying.UnderlyingInstrumentIndex | [CDX.NA.HY] |
      | Credit.UnderlyingInstrumentIndexTermValue   | 5           |
      | Credit.UnderlyingInstrumentIndexTermUnit    | YEAR        |
      | Credit.UnderlyingCreditIndexSeries          | 3           |
      | Credit.UnderlyingCreditIndexVersion         | 1           |
    When it is submitted with Credit.UnderlyingCreditIndexSeries = N/A
    Then it is refused

  @case:oth-index-of-series-zero @rule:OTH-V-CR-03 @rule:OTH-V-CR-03w
  Scenario: Series 0 will do for two indices, but not for one
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN  | N/A                    |
      | Credit.DebtSeniority                        | N/A                    |
      | Credit.Underlying.UnderlyingInstrumentIndex | [CDX.NA.HY; CDX.NA.IG] |
      | Credit.UnderlyingInstrumentIndexTermValue   | 5                      |
      | Credit.UnderlyingInstrumentIndexTermUnit    | YEAR                   |
      | Credit.UnderlyingCreditIndexSeries          | 0                      |
      | Credit.UnderlyingCreditIndexVersion         | 0                      |
    When it is submitted with Credit.Underlying.UnderlyingInstrumentIndex = [CDX.NA.HY]
    Then it is refused
    And the message contains Error: Index Series and Index Version can only be zero if there are more than 1 Underlying Instrument Indices or at least 1 Index Prop.

  @case:oth-series-without-index @rule:OTH-V-CR-02 @rule:OTH-V-CR-02w
  Scenario: A bond takes none of an index's fields
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN | [US87331AAB08] |
      | Credit.DebtSeniority                       | SNDB           |
    When it is submitted with
      | Credit.UnderlyingInstrumentIndexTermValue | 5    |
      | Credit.UnderlyingInstrumentIndexTermUnit  | YEAR |
      | Credit.UnderlyingCreditIndexSeries        | 3    |
      | Credit.UnderlyingCreditIndexVersion       | 1    |
    Then it is refused
    And the message contains Error: Term Value, Index Series and Index Version requires at least one Underlying Instrument Index
