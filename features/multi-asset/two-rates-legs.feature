Feature: The two legs of the Rates block
  The legs must differ, and the record puts them in one order so that a product has one ISIN.
  Currencies decide that order; in one currency the rates do, and on one rate the shorter term leads.
  More cases: dsb-1441/rates-legs, dsb-1441/rates-validation and multi-asset-templates/distinct-rates-legs.

  @case:oth-legs-by-currency @rule:OTH-N-06a
  Scenario: The AUD leg comes before the EUR leg, and takes its rate and term along
    Given an Other.Option.Non_Standard request with
      | Rates.NotionalCurrency               | EUR                |
      | Rates.ReferenceRate                  | [AED-EBOR-Reuters] |
      | Rates.ReferenceRateTermValue         | 3                  |
      | Rates.ReferenceRateTermUnit          | DAYS               |
      | Rates.OtherNotionalCurrency          | AUD                |
      | Rates.OtherLegReferenceRate          | [AUD-LIBOR-BBA]    |
      | Rates.OtherLegReferenceRateTermValue | 6                  |
      | Rates.OtherLegReferenceRateTermUnit  | MNTH               |
    When it is submitted
    Then the record has
      | Attributes.Rates.NotionalCurrency               | AUD                |
      | Attributes.Rates.ReferenceRate                  | [AUD-LIBOR-BBA]    |
      | Attributes.Rates.ReferenceRateTermValue         | 6                  |
      | Attributes.Rates.ReferenceRateTermUnit          | MNTH               |
      | Attributes.Rates.OtherNotionalCurrency          | EUR                |
      | Attributes.Rates.OtherLegReferenceRate          | [AED-EBOR-Reuters] |
      | Attributes.Rates.OtherLegReferenceRateTermValue | 3                  |
      | Attributes.Rates.OtherLegReferenceRateTermUnit  | DAYS               |

  @case:oth-legs-in-one-currency @rule:OTH-N-07a
  Scenario Outline: In one currency, <reason>
    Given an Other.Option.Non_Standard request with
      | Rates.OtherNotionalCurrency          | N/A             |
      | Rates.ReferenceRate                  | [AUD-LIBOR-BBA] |
      | Rates.ReferenceRateTermValue         | 15              |
      | Rates.ReferenceRateTermUnit          | DAYS            |
      | Rates.OtherLegReferenceRate          | [<rate>]        |
      | Rates.OtherLegReferenceRateTermValue | <value>         |
      | Rates.OtherLegReferenceRateTermUnit  | <unit>          |
    When it is submitted
    Then the record has
      | Attributes.Rates.ReferenceRate                  | [<rate>]        |
      | Attributes.Rates.ReferenceRateTermValue         | <value>         |
      | Attributes.Rates.ReferenceRateTermUnit          | <unit>          |
      | Attributes.Rates.OtherLegReferenceRate          | [AUD-LIBOR-BBA] |
      | Attributes.Rates.OtherLegReferenceRateTermValue | 15              |
      | Attributes.Rates.OtherLegReferenceRateTermUnit  | DAYS            |

    Examples:
      | rate             | value | unit | reason                          |
      | AED-EBOR-Reuters | 6     | MNTH | AED-EBOR comes before AUD-LIBOR |
      | AUD-LIBOR-BBA    | 1     | WEEK | one week comes before 15 days   |

  @case:oth-identical-rates-legs @rule:OTH-V-RATES-02a @rule:OTH-V-RATES-02aw
  Scenario: Two legs on one rate need different terms
    Given an Other.Option.Non_Standard request with
      | Rates.ReferenceRate                  | [AUD-LIBOR-BBA] |
      | Rates.ReferenceRateTermValue         | 3               |
      | Rates.ReferenceRateTermUnit          | MNTH            |
      | Rates.OtherLegReferenceRate          | [AUD-LIBOR-BBA] |
      | Rates.OtherLegReferenceRateTermValue | 6               |
      | Rates.OtherLegReferenceRateTermUnit  | MNTH            |
    When it is submitted with Rates.OtherLegReferenceRateTermValue = 3
    Then it is refused
    And the message contains Error: Reference Rate and Other Leg Reference Rate with Term Value and Unit cannot be identical

  @case:oth-identical-rates-currencies @rule:OTH-V-RATES-01 @rule:OTH-V-RATES-01w
  Scenario: The two currencies differ
    Given an Other.Option.Non_Standard request with Rates.NotionalCurrency = AUD; Rates.OtherNotionalCurrency = EUR
    When it is submitted with Rates.OtherNotionalCurrency = AUD
    Then it is refused
    And the message contains Error: Notional Currency and Other Notional Currency cannot be identical
