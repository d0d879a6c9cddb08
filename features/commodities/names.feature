Feature: Full and short names
  A name joins its template's parts with single spaces and ends with the expiry as YYYYMMDD. CALL is written
  Call and PUTO is written Put, although one table of DSB-2678 has them the other way round.

  @table:DSB-2678/names
  Scenario: The names of multi-exotics and non-standards are the printed ones
    Given a request with the row's product, currencies and expiry
    When the request is submitted
    Then it is accepted
    And the full name is the row's
    And the short name is the row's
    And the record agrees with itself and with the request
