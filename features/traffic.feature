Feature: Requests without expected values
  The judge rules on each reply. A scenario here runs only with the option that its tag names, and then alone.

  @option:explore @case:explore @rule:REC-01
  Scenario: Generated requests, valid and nearly valid
    Then the judge finds no difference on any generated request

  @option:requests @case:requests @rule:REC-01
  Scenario: The requests in the user's files
    Then the judge finds no difference on any request of the files
