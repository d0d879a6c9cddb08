Feature: What a Rates option derives
  The last four letters of an option's CFI are its asset, style and type, valuation and delivery. A cap or floor
  names only its type and delivery, and a swaption takes its asset from its swap. So a European vanilla put with
  physical delivery on a Fixed_Float swap is HRCDVP, and on an overnight index swap it is HRHDVP.
  More cases: annex-1/option-cfi, annex-1/swaptions and annex-6-rates/option-assets.

  @case:rates-option-floor @rule:RAT-D-04a
  Scenario: A floor is a European put, as in the production record QZN5GRNTN647
    Given a Rates.Option.CapFloor.UPI request with
      | NotionalCurrency | EUR         |
      | UnderlierID      | EUR-EURIBOR |
      | OptionType       | PUTO        |
      | DeliveryType     | CASH        |
    When it is submitted
    Then the record has
      | Derived.OptionExerciseStyle           | EURO           |
      | Derived.UnderlyingAssetType           | Other          |
      | Derived.ValuationMethodorTrigger      | Other          |
      | Derived.ClassificationType (RAT-D-03) | HRMDMC         |
      | Derived.ShortName (RAT-D-12a)         | NA/O P Epn EUR |

  @case:rates-option-follows-its-swap @rule:RAT-D-11a @edition:2025-05 @edition:2026-07
  Scenario: A swaption has the asset type of its swap
    Given the swap is a Rates.Swap.Fixed_Float_OIS request with ReferenceRate = EUR-EuroSTR-COMPOUND
    And a Rates.Option.Swaption request with
      | OptionType               | PUTO    |
      | OptionExerciseStyle      | EURO    |
      | ValuationMethodorTrigger | Vanilla |
      | DeliveryType             | PHYS    |
    When it is submitted
    Then the asset type is Overnight Index Swap (OIS)
    And the CFI is HRHDVP

  @case:rates-option-names-its-swap @rule:RAT-D-14
  Scenario: A swaption keeps its own currency, and names its swap as the underlier
    Given the swap is a Rates.Swap.Fixed_Float_OIS request with NotionalCurrency = EUR
    And a Rates.Option.Swaption.UPI request with
      | NotionalCurrency    | USD  |
      | OptionType          | CALL |
      | OptionExerciseStyle | AMER |
    When it is submitted
    Then the record has
      | Derived.UnderlierName         | NA/Swap OIS EUR       |
      | Derived.ShortName (RAT-D-12a) | NA/O Call Amr OIS USD |

  @case:rates-option-without-type @rule:RAT-D-03
  Scenario: A non-standard option without type and style has the letter X
    Given a Rates.Option.Non_Standard request with
      | UnderlyingAssetType      | Inflation Rate Index |
      | OptionType               | N/A                  |
      | OptionExerciseStyle      | N/A                  |
      | ValuationMethodorTrigger | Other                |
      | DeliveryType             | CASH                 |
    When it is submitted
    Then the CFI is HRGXMC
