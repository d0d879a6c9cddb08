Feature: Pairs of dense multi-asset requests
  A pair costs two calls and judges two records and the relation between them. Each request here has a corner
  in every block that it holds, and the rows together spread over the mixes of blocks, CFI letters, branches of
  the tenor method and orders of legs. An equivalence that is inferred or disputed stands only in a row whose
  rule is so too. These cases create records.

  @table:Multi-Asset-Templates/dense-pairs
  Scenario: Two requests with a corner in every block get the right records and identifiers
    Given a request with the row's blocks
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
