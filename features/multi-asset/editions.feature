Feature: The multi-asset templates in each edition
  2025-04 refuses a repeated commodity index and asks for no sorting. 2026-07 drops equity index names for
  ISINs or OTHER, lets a swap elect at settlement, and lets an option have a style without a type. Each row
  runs only in its editions.

  @table:Multi-Asset-Templates/editions @rows:accepted
  Scenario: An edition accepts what it has added
    Given a request with the row's underliers, delivery or option terms
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/editions @rows:refused
  Scenario: An edition refuses what it has dropped or does not have yet
    Given a request with the row's underliers, delivery or option terms
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
