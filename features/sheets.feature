@table:*
Feature: The rows of the sheets
  A row of a workbook, the suite's or yours, runs through the scenario for its kind, unless another scenario
  names its sheet. Reports show these steps with the row's values in them.

  @rows:accepted
  Scenario: A valid request gives the expected values
    Given the swap is a <underlying swap>
    And the near leg is a <underlying near leg>
    And the far leg is a <underlying far leg>
    And a <template> request with <inputs>
    When it is submitted
    Then it is accepted with <outputs>

  @rows:refused
  Scenario: A faulty request is refused
    Given the swap is a <underlying swap>
    And the near leg is a <underlying near leg>
    And the far leg is a <underlying far leg>
    And a <template> request with <inputs>
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>
    And the valid twin has <outputs>

  @rows:pairs
  Scenario: Two requests are related
    Given the swap is a <underlying swap>
    And the near leg is a <underlying near leg>
    And the far leg is a <underlying far leg>
    And a <template> request with <inputs>
    And a second <second request>
    When both are <sent>
    Then <relation>
    And the first record has <outputs>

  @rows:series
  Scenario: A series of calls tells one story
    Given the swap is a <underlying swap>
    And the near leg is a <underlying near leg>
    And the far leg is a <underlying far leg>
    And a <template> request with <inputs>
    And a second <second request>
    Then the calls <calls> tell one story
    And the first record has <outputs>

  @rows:titles
  Scenario: A code carries its title
    When the request schema of <template> is fetched
    Then the code <code> carries the title <enum title>
