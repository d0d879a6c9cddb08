Feature: GET /records
  A record can be looked up by its identifier.

  @case:rest-look-up-isin @rule:API-06a @or:*.InstRefDataReporting
  Scenario: An ISIN gives its record
    Given a Commodities.Swap.Swap request
    When it is created
    And its identifier is looked up
    Then the look-up gives the same record, with the message Success

  @case:rest-look-up-unknown-isin @rule:API-06a
  Scenario: An ISIN that was never issued is not found
    When EZZZZZZZZZZ1 is looked up
    Then the reply is a 404

  @case:rest-look-up-upi @rule:API-06b @or:*.UPI
  Scenario: A UPI gives its record
    Given a Commodities.Forward.Multi_Exotic_Forward.UPI request
    When it is created
    And its identifier is looked up
    Then the look-up gives the same record, with the message Success

  @case:rest-look-up-unknown-upi @rule:API-06b
  Scenario: A UPI that was never issued is not found
    When QZZZZZZZZZZL is looked up
    Then the reply is a 404
