Feature: The limits of a commodity's expiry date and price multiplier
  An expiry date lies from 1970 to 2500, and a multiplier is above 0 and at most 99999999999999999.
  Each refusal here stands beside a value that is accepted.
  More cases: commodity-templates/expiry-limits and commodity-templates/multiplier-limits.

  @case:com-default-multiplier @rule:COM-N-05
  Scenario: A swap without a multiplier has the multiplier 1
    Given a Commodities.Swap.Swap request with PriceMultiplier = N/A
    When it is submitted
    Then it is accepted with Attributes.PriceMultiplier = 1

  @case:com-zero-multiplier @rule:COM-V-11
  Scenario: A multiplier is above zero
    Given a Commodities.Swap.Swap request with PriceMultiplier = 0.5
    When it is submitted with PriceMultiplier = 0
    Then it is refused
    And the message contains Price Multiplier must be greater than 0.

  # Neither number has more than 15 significant digits, so this binds a service that reads doubles too.
  @case:com-multiplier-upper-limit @rule:COM-V-11
  Scenario: A multiplier has an upper limit
    Given a Commodities.Swap.Swap request with PriceMultiplier = 99999999999999900
    When it is submitted with PriceMultiplier = 1000000000000000000
    Then it is refused
    And the message contains Price Multiplier cannot be greater 99999999999999999

  @case:com-expiry-range @rule:COM-V-10
  Scenario Outline: An expiry of <accepted> is accepted, and <refused> is not
    Given a Commodities.Swap.Swap request with ExpiryDate = <accepted>
    When it is submitted with ExpiryDate = <refused>
    Then it is refused
    And the message contains <words>

    Examples:
      | accepted   | refused    | words                              |
      | 1970-01-01 | 1969-12-31 | Expiry Date cannot be less than    |
      | 2500-12-31 | 2501-01-01 | Expiry Date cannot be greater than |

  @case:com-expiry-before-the-currency @rule:COM-V-12
  Scenario: Nothing in VES expires before that currency began
    Given a Commodities.Swap.Swap request with NotionalCurrency = VES; ExpiryDate = 2018-08-20
    When it is submitted with ExpiryDate = 2018-08-19
    Then it is refused
