Feature: The letters of a commodity CFI
  A swap is ST, asset, trigger, X and delivery. An option is HT, asset, style and type, valuation and
  delivery. A forward is JT, asset, X, trigger and delivery. Transaction type and final price type take any
  of their values and change no letter.

  @table:DSB-2678/cfi-letters
  Scenario: Every letter of a multi-exotic or non-standard CFI follows its attribute
    Given a request with the row's product, trigger or option terms, and delivery
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the record agrees with itself and with the request

  @table:Annex-5/cfi-enumerations
  Scenario: Every letter of a plain or basis CFI follows its attribute
    Given a request with the row's product, trigger or option terms, and delivery
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the full name is the row's
    And the short name is the row's
    And the record agrees with itself and with the request
