@creates
Feature: Parents
  Creating an ISIN also finds or creates the UPI of its product, and names it.

  @case:parent-is-named @rule:UPI-02b @rule:UPI-03 @template:Commodities.Forward.Non_Standard
  @needs:Commodities.Forward.Non_Standard.UPI
  Scenario: An ISIN names a parent that agrees with it
    Given the template's valid request
    When it is created
    And the same product's UPI is asked for without creating
    Then the UPI exists already and is the ISIN's parent

  @case:parent-of-existing-record @rule:UPI-02b @rule:API-02 @template:Commodities.Swap.Swap
  @needs:Commodities.Swap.Swap.UPI
  Scenario: An existing record keeps its parent
    Given the template's valid request
    When it is created
    And it is asked for without creating
    Then both replies have the same identifier
    And both replies have the same parent
