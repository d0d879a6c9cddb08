Feature: Multi-asset underliers are sorted
  The order in which underliers are typed does not make another instrument. DSB-2678 says so for the
  Commodities block, where an index may also repeat. For the other blocks it is our ruling, and how letter
  case sorts is disputed.

  @table:DSB-2678/other-sorting
  Scenario: Each commodity underlier array is sorted on its own, and repeats stay
    Given a request with the row's commodity underliers
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/sorting
  Scenario: The underlier arrays of the other blocks are sorted too, by code point
    Given a request with the row's underliers
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request
