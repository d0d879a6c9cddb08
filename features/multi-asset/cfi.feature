Feature: The CFI of a multi-asset instrument
  A forward or other product is always MMSXXX. A swap is SMMXX and its delivery letter. An option is HMM, then
  a letter each for style and type, valuation and delivery. The underliers play no part.

  @table:DSB-2678/other-cfi-matrix
  Scenario: The CFI of a multi-asset template is the same whatever its commodity underliers
    Given a request with the row's commodity underliers
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the record agrees with itself and with the request

  @table:DSB-2678/other-cfi-letters
  Scenario: Style, valuation and delivery each give one CFI letter; a forward or other product has none
    Given a request with the row's option terms and delivery type
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the record has the row's values
    And the record agrees with itself and with the request
