Feature: What a Rates template refuses
  Beyond its schema, a request needs two different currencies, an underlying ISIN with a right check digit, and an
  expiry on which its rates exist. So a swap on GBP-SONIA-COMPOUND may expire on 2018-04-23, and not a day earlier.
  Unlike a multi-asset product, a basis swap may have two identical legs.
  More cases: annex-1/distinct-currencies, annex-1/first-expiry-dates and annex-1/underlier-checks.

  @case:rates-refuses-one-currency @rule:RAT-V-02a
  Scenario: A cross-currency swap needs two currencies
    Given a Rates.Swap.Cross_Currency_Fixed_Fixed request with NotionalCurrency = JPY; OtherNotionalCurrency = USD
    When it is submitted with OtherNotionalCurrency = JPY
    Then it is refused
    And the message contains (RAT-V-02b) Error: Notional Currency and Other Notional Currency cannot be identical

  @case:rates-refuses-early-sonia @rule:OTH-V-RATES-04
  Scenario: Compounded SONIA has a first expiry date
    Given a Rates.Swap.Fixed_Float request with ReferenceRate = GBP-SONIA-COMPOUND; ExpiryDate = 2018-04-23
    When it is submitted with ExpiryDate = 2018-04-22
    Then it is refused
    And the message contains Error: This reference rate is invalid for the given expiry date

  @case:rates-refuses-check-digit @rule:RAT-V-03
  Scenario: The check digit of a bond's ISIN is checked
    Given a Rates.Option.Debt_Option request with UnderlyingInstrumentISIN = US912810TU25
    When it is submitted with UnderlyingInstrumentISIN = US912810TU26
    Then it is refused
    And the message contains Underlying Instrument ISIN is not valid.

  @case:rates-accepts-identical-legs @rule:RAT-V-07a
  Scenario: A basis swap may have the same leg twice
    Given a Rates.Swap.Basis request with
      | ReferenceRate                  | AUD-BBR-BBSW |
      | ReferenceRateTermValue         | 3            |
      | OtherLegReferenceRate          | AUD-BBR-BBSW |
      | OtherLegReferenceRateTermValue | 3            |
    When it is submitted
    Then it is accepted with Attributes.OtherLegReferenceRateTermValue = 3
