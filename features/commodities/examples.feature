Feature: The documents' worked examples
  Annex 5 prints one record for each of its eight templates, and DSB-1609 one for the non-standard forward.
  Their dates have passed, which is no reason to refuse them. Where a later document changed a printed
  value, the row names the erratum.

  @table:DSB-1609/example
  Scenario: The non-standard forward of DSB-1609 gives the printed record
    Given a request with the row's attributes, as DSB-1609 prints them
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the full name is the row's
    And the short name is the row's
    And the ISO fields are the row's
    And the derived values are the row's
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Annex-5/examples
  Scenario: The eight examples of Annex 5 give the printed records
    Given a request with the row's attributes, as Annex 5 prints them
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the full name is the row's
    And the short name is the row's
    And the ISO fields are the row's
    And the derived values are the row's
    And the attributes are the row's
    And the record agrees with itself and with the request
