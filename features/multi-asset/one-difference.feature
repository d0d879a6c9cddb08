Feature: Multi-asset instruments that differ in one attribute
  A service that leaves an attribute out of its instrument key gives two instruments one identifier, and only a
  pair that differs in nothing else shows it. Each row changes one attribute, one entry of a list or the
  template, by as little as it can. Most rows share their first request with others, and so add one call. The
  identity sheet has the remaining attributes. These cases create records.

  @table:Multi-Asset-Templates/one-difference
  Scenario: One difference is enough for another identifier
    Given a request with the row's blocks and terms
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
