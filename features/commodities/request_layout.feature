Feature: The layout of a commodity request
  Each template has its required keys, its types and its enumerations, at ISIN level and at UPI level.
  Nothing else is taken, and letter case matters. Every faulty request differs from an accepted one by a
  single fault.

  @table:Commodity-Templates/required-keys
  Scenario: A request without a required key is refused
    Given a request with the row's template
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Commodity-Templates/enumerations
  Scenario: A value outside its enumeration is refused
    Given a request with the row's template
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Commodity-Templates/keys-case-and-types
  Scenario: An unknown key, other letter case or a wrong type is refused
    Given a request with the row's template
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
