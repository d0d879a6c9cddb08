Feature: The order of a Rates swap's legs
  A swap is one instrument whichever leg is sent first. In one currency the rate that sorts first leads, and of two
  legs on one rate the shorter term does. In two currencies the currency that sorts first leads, and takes its leg
  along. So USD with USD-LIBOR-BBA against GBP with GBP-LIBOR-BBA is recorded with GBP and its rate first.
  More cases: annex-1/leg-order, annex-1/currency-order and annex-6-rates/leg-order.

  @case:rates-order-by-rate @rule:RAT-N-04a
  Scenario: In one currency the legs are ordered by rate, and each keeps its term
    Given a Rates.Swap.Basis request with
      | ReferenceRate                  | USD-SOFR      |
      | ReferenceRateTermValue         | 1             |
      | OtherLegReferenceRate          | USD-LIBOR-BBA |
      | OtherLegReferenceRateTermValue | 3             |
    When it is submitted
    Then the record has
      | Attributes.ReferenceRate                  | USD-LIBOR-BBA |
      | Attributes.ReferenceRateTermValue         | 3             |
      | Attributes.OtherLegReferenceRate          | USD-SOFR      |
      | Attributes.OtherLegReferenceRateTermValue | 1             |

  @case:rates-order-by-term @rule:RAT-N-06a
  Scenario: Six months against three is three months against six
    Given a Rates.Swap.Basis.UPI request with
      | UnderlierID                    | AUD-BBR-BBSW |
      | ReferenceRateTermValue         | 6            |
      | OtherLegUnderlierID            | AUD-BBR-BBSW |
      | OtherLegReferenceRateTermValue | 3            |
    And a second request with ReferenceRateTermValue = 3; OtherLegReferenceRateTermValue = 6
    When both are created
    Then they have the same identifier
    And the first record has Attributes.ReferenceRateTermValue = 3

  @case:rates-order-by-currency @rule:RAT-N-07a
  Scenario: In two currencies a leg moves with its currency
    Given a Rates.Swap.Cross_Currency_Basis request with
      | NotionalCurrency      | USD           |
      | ReferenceRate         | USD-LIBOR-BBA |
      | OtherNotionalCurrency | GBP           |
      | OtherLegReferenceRate | GBP-LIBOR-BBA |
    When it is submitted
    Then the record has
      | Attributes.NotionalCurrency      | GBP           |
      | Attributes.ReferenceRate         | GBP-LIBOR-BBA |
      | Attributes.OtherNotionalCurrency | USD           |
      | Attributes.OtherLegReferenceRate | USD-LIBOR-BBA |

  @case:rates-order-one-leg @rule:RAT-N-08
  Scenario: With one floating leg only the currencies move
    Given a Rates.Swap.Cross_Currency_Fixed_Float request with
      | NotionalCurrency      | USD      |
      | ReferenceRate         | USD-SOFR |
      | OtherNotionalCurrency | AUD      |
    When it is submitted
    Then the record has
      | Attributes.NotionalCurrency      | AUD      |
      | Attributes.ReferenceRate         | USD-SOFR |
      | Attributes.OtherNotionalCurrency | USD      |
