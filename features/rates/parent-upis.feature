Feature: The parent of a Rates ISIN
  The parent is the UPI of the same product without expiry, multiplier and term of contract. It keeps the currencies,
  the rates and their terms. So a 5-year and a 10-year swap on three-month ZAR-JIBAR have one parent, and the same
  swap on the six-month rate has another.
  More cases: annex-1/parents and annex-6-rates/parents.

  @case:rates-parent-is-the-upi @rule:RAT-P-01
  Scenario: The equivalent UPI request gives the parent
    Given a Rates.Swap.Fixed_Float request with NotionalCurrency = ZAR; ReferenceRate = ZAR-JIBAR
    And a second Rates.Swap.Fixed_Float.UPI request with NotionalCurrency = ZAR; UnderlierID = ZAR-JIBAR
    When both are created
    Then the second is the parent of the first

  @case:rates-parent-of-two-maturities @rule:RAT-P-02
  Scenario: Two maturities are two ISINs under one parent
    Given a Rates.Swap.Fixed_Float request with
      | NotionalCurrency    | ZAR        |
      | ReferenceRate       | ZAR-JIBAR  |
      | TermofContractValue | 5          |
      | ExpiryDate          | 2035-06-29 |
    And a second request with TermofContractValue = 10; ExpiryDate = 2040-06-29
    When both are created
    Then they have different identifiers
    And they have the same parent

  @case:rates-parent-keeps-the-rate-term @rule:RAT-P-02
  Scenario: Another term of the rate is another product
    Given a Rates.Swap.Fixed_Float request with
      | NotionalCurrency       | ZAR       |
      | ReferenceRate          | ZAR-JIBAR |
      | ReferenceRateTermValue | 3         |
    And a second request with ReferenceRateTermValue = 6
    When both are created
    Then they have different parents

  @case:rates-parent-of-a-swaption @rule:RAT-P-05 @edition:2025-05 @edition:2026-07
  Scenario: A swaption's parent is on the parent of its swap
    Given the swap is a Rates.Swap.Basis request
    And a Rates.Option.Swaption request with UnderlyingInstrumentISIN = <swap>
    And a second Rates.Option.Swaption.UPI request with UnderlierID = <swap UPI>
    When both are created
    Then the second is the parent of the first
