Feature: GET /records
  A record can be looked up by its identifier.

  @case:rest-look-up-isin @rule:API-06a @template:Commodities.Swap.Swap @or:*.InstRefDataReporting @creates
  Scenario: An ISIN gives its record
    Given the template's valid request
    When it is created
    And its identifier is looked up
    Then the look-up gives the same record, with the message Success

  @case:rest-look-up-unknown-isin @rule:API-06a
  Scenario: An ISIN that was never issued is not found
    When EZZZZZZZZZZ1 is looked up by its code
    Then the reply is a 404

  @case:rest-look-up-upi @rule:API-06b @template:Commodities.Forward.Multi_Exotic_Forward.UPI @or:*.UPI @creates
  Scenario: A UPI gives its record
    Given the template's valid request
    When it is created
    And its identifier is looked up
    Then the look-up gives the same record, with the message Success

  @case:rest-look-up-unknown-upi @rule:API-06b
  Scenario: A UPI that was never issued is not found
    When QZZZZZZZZZZL is looked up by its code
    Then the reply is a 404
