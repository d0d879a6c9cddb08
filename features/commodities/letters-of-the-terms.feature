Feature: The CFI letters that a commodity's terms give
  The first two letters say swap, option or forward, on commodities. The last three spell out the payout trigger,
  or an option's style and valuation, and the delivery; * stands for the asset letter, which has its own rules.
  More cases: dsb-2678/cfi-letters and annex-5/cfi-enumerations.

  @case:com-letters-of-an-option @rule:COM-D-09a
  Scenario: A Bermudan put, Asian, with delivery elected at exercise
    Given a Commodities.Option.Option request with
      | OptionType               | PUTO  |
      | OptionExerciseStyle      | BERM  |
      | ValuationMethodorTrigger | Asian |
      | DeliveryType             | OPTL  |
    When it is submitted
    Then the CFI is HT*FAE

  @case:com-letters-of-a-trigger @rule:COM-D-09a
  Scenario Outline: The trigger is the <place> letter of a <template>
    Given a <template> request with ReturnorPayoutTrigger = <trigger>; DeliveryType = <delivery>
    When it is submitted
    Then the CFI is <CFI>

    Examples:
      | template                    | trigger                       | delivery | CFI    | place  |
      | Commodities.Swap.Swap       | Total Return                  | PHYS     | ST*TXP | fourth |
      | Commodities.Forward.Forward | Contract for Difference (CFD) | CASH     | JT*XCC | fifth  |
