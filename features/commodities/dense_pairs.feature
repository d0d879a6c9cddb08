Feature: Pairs of dense commodity requests
  A pair costs two calls and judges two records and the relation between them. Each request here joins many
  corners, and the rows together spread over the templates, base products, CFI letters, mixes of underliers and
  orders of legs. Each expected value is judged under its own rule; the relation, or a refusal, counts against
  the row's rule. These cases create records.

  @table:Commodity-Templates/dense-pairs
  Scenario: Two requests with many corners get the right records and identifiers
    Given a request with the row's attributes
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
