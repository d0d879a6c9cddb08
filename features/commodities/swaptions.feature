Feature: Swaptions
  A swaption names a swap by its ISIN, or at UPI level by that swap's parent. Since 2025-05 its asset letter
  is the swap's; before, the user entered it. These cases need a swap from the settings, or leave to create
  one.

  @table:Annex-5/swaption-asset-types
  Scenario: In 2025-04 a swaption takes the letter of the asset type that was entered
    Given a request with the row's asset type and option terms
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/swaptions @rows:accepted
  Scenario: A swaption takes the asset letter of its swap
    Given a request with the row's swap and option terms
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the full name is the row's
    And the short name is the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/swaptions @rows:refused
  Scenario: A swaption's underlier is a valid identifier of an existing commodity swap
    Given a request with the row's swap and option terms
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
