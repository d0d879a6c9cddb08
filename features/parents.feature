Feature: Parents
  Creating an ISIN also finds or creates the UPI of its product, and names it.

  @case:parent-is-named @rule:UPI-02b @rule:UPI-03
  Scenario: An ISIN names a parent that agrees with it
    Given a Commodities.Forward.Non_Standard request
    And a second Commodities.Forward.Non_Standard.UPI request
    When it is created
    And the second is submitted
    Then the second is the parent of the first

  @case:parent-of-existing-record @rule:UPI-02b @rule:API-02
  Scenario: An existing record keeps its parent
    Given a Commodities.Swap.Swap request
    When it is created
    And it is submitted
    Then they have the same identifier
    And they have the same parent
