Feature: Debt seniority
  A credit block on one bond or one issuer must say how senior the debt is.
  A block on an index, or on several underliers, must not.
  More cases: dsb-1441/debt-seniority and multi-asset-templates/credit-fields.

  @case:oth-bond-without-seniority @rule:OTH-V-CR-04 @rule:OTH-V-CR-04w
  Scenario: One bond needs a seniority
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN | [US87331AAB08] |
      | Credit.DebtSeniority                       | SNDB           |
    When it is submitted with Credit.DebtSeniority = N/A
    Then it is refused
    And the message contains Error: Debt Seniority must be one of (SNDB, MZZD, SBOD, JUND) if Underlying Instrument ISIN/LEI is selected

  @case:oth-index-with-seniority @rule:OTH-V-CR-05 @rule:OTH-V-CR-05w
  Scenario: An index takes none
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN  | N/A         |
      | Credit.DebtSeniority                        | N/A         |
      | Credit.Underlying.UnderlyingInstrumentIndex | [CDX.NA.HY] |
      | Credit.UnderlyingInstrumentIndexTermValue   | 5           |
      | Credit.UnderlyingInstrumentIndexTermUnit    | YEAR        |
      | Credit.UnderlyingCreditIndexSeries          | 3           |
      | Credit.UnderlyingCreditIndexVersion         | 1           |
    When it is submitted with Credit.DebtSeniority = SNDB
    Then it is refused
    And the message contains Error: Debt Seniority can't be one of (SNDB, MZZD, SBOD, JUND) if Underlying Instrument Index is selected

  @case:oth-two-names-with-seniority @rule:OTH-V-CR-06 @rule:OTH-V-CR-06w
  Scenario: A bond and an issuer together take none
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN | [DE0001848083]         |
      | Credit.Underlying.UnderlyingInstrumentLEI  | [549300BZXZ66F6DTIF20] |
      | Credit.DebtSeniority                       | N/A                    |
    When it is submitted with Credit.DebtSeniority = SNDB
    Then it is refused
    And the message contains Error: Debt Seniority can't be one of (SNDB, MZZD, SBOD, JUND) if multiple Underlying Instruments are selected

  @case:oth-seniority-not-applicable @rule:OTH-V-GEN-01
  Scenario: The schemas have four seniorities, and n/a is none of them
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN | [US87331AAB08] |
      | Credit.DebtSeniority                       | SNDB           |
    When it is submitted with Credit.DebtSeniority = "n/a"
    Then it is refused
