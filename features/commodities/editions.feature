Feature: Where the editions differ on commodities
  2025-04 is the service before DSB-2678, 2025-05 the release of that change, and 2026-07 the latest
  published schemas. Each row runs only in the editions that it holds for, so that a service of one edition
  fails as either of the others.

  @table:Commodity-Templates/edition-2025-04 @rows:accepted
  Scenario: In 2025-04 a multi-exotic takes a lone index, and lists keep their order
    Given a request with the row's underliers
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/edition-2025-04 @rows:refused
  Scenario: In 2025-04 a repeated index and a lone rate are refused
    Given a request with the row's underliers
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Commodity-Templates/later-editions @rows:accepted
  Scenario: 2026-07 adds Spreadbets, MCEX on single indices and more codes
    Given a request with the row's attributes
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/later-editions @rows:refused
  Scenario: An edition refuses what only another one takes
    Given a request with the row's attributes
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
