Feature: The codes of equity and credit underliers
  An ISIN or an LEI must have the right form and the right check digits, and an OTC ISIN is no underlier.
  A proprietary index must be registered for its block's asset class, or for the class Other.
  More cases: dsb-1441/identifiers, dsb-1441/proprietary-indices and dsb-1441/equity-indices.

  @case:oth-isin-check-digit @rule:OTH-V-ID-02 @rule:OTH-V-ID-02w
  Scenario: An ISIN with a wrong check digit
    Given an Other.Option.Non_Standard request with Equity.Underlying.UnderlyingInstrumentISIN = [GB0008706128]
    When it is submitted with Equity.Underlying.UnderlyingInstrumentISIN = [GB0008706129]
    Then it is refused
    And the message contains Error: ISIN/s must be valid

  @case:oth-otc-isin-as-underlier @rule:OTH-V-ID-01 @rule:OTH-V-ID-01w
  Scenario: An ISIN that begins with EZ, though its check digit is right
    Given an Other.Option.Non_Standard request with Credit.Underlying.UnderlyingInstrumentISIN = [US87331AAB08]
    When it is submitted with Credit.Underlying.UnderlyingInstrumentISIN = [EZ1122334452]
    Then it is refused
    And the message contains /Credit/Underlying/UnderlyingInstrumentISIN/0: ECMA 262 regex
    And the message contains does not match input string "EZ1122334452"

  @case:oth-short-lei @rule:OTH-V-ID-03 @rule:OTH-V-ID-03w
  Scenario: An LEI of 19 characters
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN | N/A                    |
      | Credit.Underlying.UnderlyingInstrumentLEI  | [5493005BBCF84ICNQ550] |
    When it is submitted with Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ55]
    Then it is refused
    And the message contains /Credit/Underlying/UnderlyingInstrumentLEI/0: ECMA 262 regex
    And the message contains does not match input string "5493005BBCF84ICNQ55"

  @case:oth-lei-check-digits @rule:OTH-V-ID-04
  Scenario: An LEI with wrong check digits
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN | N/A                    |
      | Credit.Underlying.UnderlyingInstrumentLEI  | [5493005BBCF84ICNQ550] |
    When it is submitted with Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ551]
    Then it is refused

  @case:oth-credit-index-under-equity @rule:OTH-V-ID-05a @rule:OTH-V-ID-05aw
  Scenario: A proprietary credit index in the equity block
    Given an Other.Option.Non_Standard request with Equity.Underlying.UnderlyingInstrumentIndexProp = [34810-JP16LMO]
    When it is submitted with Equity.Underlying.UnderlyingInstrumentIndexProp = [11423-BCRICSTI]
    Then it is refused
    And the message contains Error: Given Index/ices must be an existing and valid Equity or Multi-Asset Index

  @case:oth-index-becomes-isin @rule:OTH-N-02a @edition:2025-04 @edition:2025-05
  Scenario: An equity index that has an ISIN is recorded as that ISIN
    Given an Other.Option.Non_Standard request with
      | Equity.Underlying.UnderlyingInstrumentISIN  | N/A         |
      | Equity.Underlying.UnderlyingInstrumentIndex | [KOSPI 200] |
    When it is submitted
    Then the record has Attributes.Equity.Underlying.UnderlyingInstrumentISIN = [KRD020020016]

  @case:oth-first-lei-check-digits @rule:OTH-V-ID-04
  Scenario: The first of two LEIs has wrong check digits
    Given an Other.Option.Non_Standard request with
      | Credit.Underlying.UnderlyingInstrumentISIN | N/A                                          |
      | Credit.Underlying.UnderlyingInstrumentLEI  | [5493005BBCF84ICNQ550; 549300BZXZ66F6DTIF20] |
      | Credit.DebtSeniority                       | N/A                                          |
    When it is submitted with Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ551; 549300BZXZ66F6DTIF20]
    Then it is refused
