Feature: The record of an FX option
  An option's CFI is HF and a letter each for asset, style and type, valuation and delivery. Its short name has Call,
  Put or, for a chooser, O. So an American digital barrier put on CNY against USD that settles in cash is HFTEGC and
  NA/O DigBar Put CNY USD, as the DSB's record QZJKZP66SDXM shows.
  More cases: annex-3/option-cfi, annex-3/production-records and annex-6-fx/option-cfi.

  @case:fx-option-digital-barrier @rule:FX-D-03
  Scenario: A digital barrier put
    Given a Foreign_Exchange.Option.Digital_Option.UPI request with
      | UnderlierID              | CNY             |
      | OtherUnderlierID         | USD             |
      | OptionType               | PUTO            |
      | OptionExerciseStyle      | AMER            |
      | ValuationMethodorTrigger | Digital Barrier |
      | DeliveryType             | CASH            |
    When it is submitted
    Then the CFI is HFTEGC
    And the record has
      | Derived.ShortName (FX-D-10a)             | NA/O DigBar Put CNY USD |
      | Derived.CFIOptionStyleandType (FX-D-08a) | American-Put            |

  @case:fx-option-chooser @rule:FX-D-10a
  Scenario: A chooser is O in the short name
    Given a Foreign_Exchange.Option.NDO.UPI request with UnderlierID = AUD; OtherUnderlierID = HKD; OptionType = OPTL
    When it is submitted
    Then the short name is NA/O NDO O AUD HKD

  @case:fx-option-untyped @rule:FX-D-03
  Scenario: A non-standard option may have neither type nor style
    Given a Foreign_Exchange.Option.Non_Standard request with
      | UnderlyingAssetType      | Other   |
      | OptionType               | N/A     |
      | OptionExerciseStyle      | N/A     |
      | ValuationMethodorTrigger | Vanilla |
      | DeliveryType             | CASH    |
    When it is submitted
    Then the CFI is HFMXVC

  @case:fx-option-2021 @rule:FX-D-06b
  Scenario: The code of 2021 has the style without the type
    Given a Foreign_Exchange.Option.Vanilla_Option request with OptionType = PUTO; OptionExerciseStyle = EURO; DeliveryType = PHYS
    When it is submitted
    Then the record has
      | Derived.CFI.0.Value            | HFTJVP |
      | Derived.CFI.1.Value (FX-D-06a) | HFTDVP |
