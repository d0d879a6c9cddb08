Feature: Multi-asset refusals and pairs in few calls
  A run sends an identical twin once. Each refusal here has its template's fixture as the twin, so it adds one
  call, and its fault breaks one rule in one place. Each pair changes at once all that an identifier or a
  parent must ignore.

  @table:Multi-Asset-Templates/shared-twins @rows:refused @shared-twin
  Scenario: A request that breaks one rule is refused, and the fixture is accepted
    Given a request with the row's blocks
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Multi-Asset-Templates/shared-twins @rows:pairs
  Scenario: Many differences that do not count leave the identifier or the parent as it is
    Given a request with the row's blocks
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
