@table:yours
Feature: Your own tables
  The rows of the files that --tables names run through the same steps as the suite's own.
  A row needs only its template. Without a rule, each expected value is judged under the rule that governs it.

  @rows:accepted
  Scenario: Your valid requests give your values
    Given a request with the row's values
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request

  @rows:refused
  Scenario: Your faulty requests are refused
    Given a request with the row's values
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @rows:pairs
  Scenario: Your pairs of requests are related
    Given a request with the row's values
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them

  @rows:series
  Scenario: Your series of calls tell one story
    Given a request with the row's values
    Then each of the row's calls agrees with all that came before
    And the record has the row's values

  @rows:titles
  Scenario: Your codes carry your titles
    When the template's request schema is fetched
    Then the row's code carries the row's title
