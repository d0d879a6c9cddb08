Feature: Commodity requests that are almost valid
  Each request has exactly one fault, in the form that a nearly right check is most likely to let through: the
  first value past a limit, a code that is valid elsewhere, the last entry of a list. Its valid twin is the
  template's fixture, which a run sends once, so a row adds one call.

  @table:Commodity-Templates/near-misses @rows:refused @near-miss
  Scenario: A near miss is refused, and the fixture is accepted
    Given a request with the row's attributes
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
