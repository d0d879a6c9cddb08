Feature: What one call leaves for another to see
  Asking without creating leaves no parent behind. A search counts the matches on every page, and a daily file
  keeps to its asset class.

  @case:rest-create-false-stores-no-parent @rule:API-02 @template:Commodities.Forward.Non_Standard
  @needs:Commodities.Forward.Non_Standard.UPI
  Scenario: create=false stores no parent UPI
    Given the template's valid request
    When its NotionalCurrency becomes MNT
    Then asking for it without creating does not create the UPI in that currency

  @case:rest-create-false-stores-no-upi @rule:API-02 @template:Other.Swap.Non_Standard.UPI
  Scenario: create=false stores no UPI that is asked for
    Given the template's valid request
    When it is made into a product that nobody has created
    And it is asked for without creating
    Then the reply has no identifier

  @case:rest-search-total @rule:API-09 @template:Commodities.Swap.Swap @or:*.InstRefDataReporting @creates
  Scenario: totalResults counts the matches on all pages
    Given the template's valid request
    When it is created
    And its ExpiryDate becomes 2017-12-31
    And it is created
    And page 2 of /Header/Level:InstRefDataReporting is searched for, 1 to a page
    Then totalResults counts the pages before this one too

  @case:rest-daily-file-of-one-class @rule:API-10 @template:Commodities.Swap.Swap @creates
  @or:Commodities.*.InstRefDataReporting @needs:Other.Option.Non_Standard
  Scenario: A multi-asset record is not in the file of commodities
    Given the template's valid request
    When the valid request of Other.Option.Non_Standard is created
    And it is created
    And the Commodities file of its day is downloaded
    Then each line is a Commodities record, and one of them is that record
