Feature: The CFI of a multi-asset product
  The underliers play no part in it. An option spells out its style, valuation and delivery, a swap its delivery
  alone, and a forward or any other product is always MMSXXX.
  More cases: dsb-2678/other-cfi-matrix, dsb-2678/other-cfi-letters and dsb-1441/iso-delivery-type.

  @case:oth-cfi-of-an-option @rule:OTH-D-01a @rule:OTH-D-02 @rule:OTH-D-03a
  Scenario: The American call of DSB-1441, settled by auction
    Given an Other.Option.Non_Standard request with
      | blocks                   | Rates   |
      | OptionType               | CALL    |
      | OptionExerciseStyle      | AMER    |
      | ValuationMethodorTrigger | Vanilla |
      | DeliveryType             | Auction |
    When it is submitted
    Then the CFI is HMMBVA
    And the record has
      | Derived.CFIOptionStyleandType | American-Call |
      | Derived.ISODeliveryType       | OPTL          |

  @case:oth-cfi-by-template @rule:OTH-D-01a
  Scenario Outline: An <template> with <delivery> delivery is <CFI>
    Given an <template> request with DeliveryType = <delivery>
    When it is submitted
    Then the CFI is <CFI>
    And the record has Derived.ISODeliveryType (OTH-D-03a) = <ISO delivery>

    Examples:
      | template                   | delivery | CFI    | ISO delivery |
      | Other.Swap.Non_Standard    | Physical | SMMXXP | PHYS         |
      | Other.Forward.Non_Standard | Cash     | MMSXXX |              |
      | Other.Other.Non_Standard   | Cash     | MMSXXX | CASH         |

  @case:oth-cfi-without-style @rule:OTH-D-01b
  Scenario: An option without type and style has X in their place
    Given an Other.Option.Non_Standard request with
      | OptionType               | N/A   |
      | OptionExerciseStyle      | N/A   |
      | ValuationMethodorTrigger | Other |
      | DeliveryType             | Cash  |
    When it is submitted
    Then the CFI is HMMXMC

  @table:dsb-2678/other-cfi-matrix
  Scenario: Every mix of commodity underliers in Appendix 3 of DSB-2678 leaves the CFI as it is
    Given an <template> request with <inputs>
    When it is submitted
    Then the CFI is <out:Derived.ClassificationType>

  @case:oth-parent-has-the-valuation @rule:OTH-U-01
  Scenario: A UPI has the CFI of its ISINs, so an Asian option and a vanilla one have two parents
    Given an Other.Option.Non_Standard request with ValuationMethodorTrigger = Vanilla
    And a second request with ValuationMethodorTrigger = Asian
    When both are created
    Then they have different parents
    And the fifth letter of the CFI is A
