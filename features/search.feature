@rule:API-09 @template:Commodities.Swap.Swap @or:*.InstRefDataReporting
Feature: GET /search
  A service may offer a search. Its grammar is not public, so only forms that the DSB's clients use are sent.

  @case:rest-search-echo
  Scenario: A search echoes its arguments
    When page 1 of LIBOR AND Rates is searched for, 5 to a page
    Then the reply echoes the search and counts its results

  @case:rest-search-page-size
  Scenario: A page holds at most 1000 records
    When page 1 of LIBOR AND Rates is searched for, 5 to a page
    And page 1 of LIBOR AND Rates is searched for, 1001 to a page
    Then the reply is a 400

  @case:rest-search-by-identifier
  Scenario: A record is found by its identifier
    Given a Commodities.Swap.Swap request
    When it is created
    Then a search for its identifier finds it

  @case:rest-search-paging
  Scenario: Pages start at 1 and do not overlap
    Given a Commodities.Swap.Swap request
    When it is created
    And it is created again with ExpiryDate = 2017-12-31
    Then a search for its identifier finds it
    And pages 1 and 2 of /Header/Level:InstRefDataReporting hold one such record each, and not the same

  @case:rest-search-longer-pages
  Scenario: Pages of two records do not overlap
    Given a Commodities.Swap.Swap request
    When it is created
    And it is created again with ExpiryDate = 2017-12-31
    Then pages 1 and 2 of /Header/Level:InstRefDataReporting, 2 to a page, share no record
