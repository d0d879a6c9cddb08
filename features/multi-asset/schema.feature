Feature: A multi-asset request follows its schema
  Each template has its own required keys and enumerations, at ISIN and at UPI level, and takes no others. A
  refusal counts only when the same request without the fault is accepted. At UPI level, a fault deep in a
  block that several templates share is spread over them to save calls.

  @table:Multi-Asset-Templates/required-keys
  Scenario: A request without a required key is refused
    Given a request with the row's template
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Multi-Asset-Templates/enumerations-broken
  Scenario: A value outside the template's enumeration is refused
    Given a request with the row's template
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Multi-Asset-Templates/unknown-keys
  Scenario: An unknown key, or a key of another template, is refused at every level
    Given a request with the row's template
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Multi-Asset-Templates/arrays-and-types
  Scenario: An array is not empty and has no repeat, and a value has its type
    Given a request with the row's underliers
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Multi-Asset-Templates/enumerations-accepted
  Scenario: Every value of an enumeration is accepted and kept
    Given a request with the row's triggers, seniority and commodity terms
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request
