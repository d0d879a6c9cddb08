Feature: The CFI and the names of a Rates swap
  The template fixes the third letter of the CFI and the words of the short name. The notional schedule, the number
  of currencies and the delivery give the last three letters. So a constant Fixed_Float swap in euros with physical
  delivery is SRCCSP, and its UPI is named NA/Swap Fxd Flt EUR. Its ISIN adds the expiry to that name.
  More cases: annex-1/examples, annex-1/swap-cfi, annex-1/cfi-2021 and annex-1/production-records.

  @case:rates-swap-as-issued @rule:RAT-D-16a
  Scenario: A cross-currency basis swap, as the DSB issued it under EZ4G5P8L56T7
    Given a Rates.Swap.Cross_Currency_Basis request with
      | ExpiryDate                     | 2022-09-13          |
      | TermofContractValue            | 2                   |
      | TermofContractUnit             | YEAR                |
      | NotionalCurrency               | EUR                 |
      | ReferenceRate                  | EUR-EURIBOR-Reuters |
      | ReferenceRateTermValue         | 3                   |
      | OtherNotionalCurrency          | USD                 |
      | OtherLegReferenceRate          | USD-LIBOR-BBA       |
      | OtherLegReferenceRateTermValue | 3                   |
    When it is submitted
    Then the full name is Rates Swap Cross_Currency_Basis 2 YEAR EURUSD EUR-EURIBOR-Reuters 3 MNTH USD-LIBOR-BBA 3 MNTH 20220913
    And the record has
      | Derived.ClassificationType (RAT-D-01)        | SRACCP                           |
      | Derived.ShortName (RAT-D-12a)                | NA/Swap Flt Flt EUR USD 20220913 |
      | Derived.ISOReferenceRate (RAT-D-17a)         | EURI                             |
      | Derived.ISOOtherLegReferenceRate (RAT-D-17a) | LIBO                             |

  @case:rates-swap-cash-in-two-versions @rule:RAT-D-06a
  Scenario: Cash delivery is C in the code of 2015 and N in that of 2021
    Given a Rates.Swap.Fixed_Float_OIS.UPI request with
      | NotionalSchedule | Amortizing |
      | DeliveryType     | CASH       |
    When it is submitted
    Then the record has
      | Derived.ClassificationType (RAT-D-01) | SRHDSC |
      | Derived.CFI.0.Value                   | SRHDSN |
      | Derived.CFI.1.Value (RAT-D-07a)       | SRHDSC |

  @case:rates-swap-nds-says-cs @rule:RAT-D-12a
  Scenario: A non-deliverable swap says Cs only while it settles in cash
    Given a Rates.Swap.Cross_Currency_Fixed_Float_NDS.UPI request with
      | NotionalCurrency      | CNY  |
      | OtherNotionalCurrency | USD  |
      | DeliveryType          | CASH |
    When it is submitted
    Then the short name is NA/Swap Fxd Flt Cs CNY USD
    When it is submitted with DeliveryType = PHYS
    Then the short name is NA/Swap Fxd Flt CNY USD

  @case:rates-swap-inflation-says-flt @rule:RAT-D-12a
  Scenario: An inflation basis swap says Flt only if its second leg floats
    Given a Rates.Swap.Inflation_Basis.UPI request with
      | NotionalCurrency                          | GBP           |
      | UnderlierID                               | UK-RPI        |
      | OtherLegUnderlierType.OtherLegUnderlierID | GBP-LIBOR-BBA |
    When it is submitted
    Then the short name is NA/Swap Infl Idx Flt GBP
    When it is submitted with OtherLegUnderlierType.OtherLegUnderlierID = UK-RPI
    Then the short name is NA/Swap Infl Idx GBP
