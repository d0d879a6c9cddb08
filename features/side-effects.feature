Feature: What one call leaves for another to see
  Asking without creating leaves no parent behind. A search counts the matches on every page, and a daily file
  keeps to its asset class.

  @case:rest-create-false-stores-no-parent @rule:API-02
  Scenario: create=false stores no parent UPI
    Given a Commodities.Forward.Non_Standard request with NotionalCurrency = MNT
    Then submitting it does not create the parent UPI in that currency

  @case:rest-create-false-stores-no-upi @rule:API-02
  Scenario: create=false stores no UPI that is asked for
    Given an Other.Swap.Non_Standard.UPI request
    When it is changed into one that nobody has created
    And it is submitted
    Then the reply has no identifier

  @case:rest-search-total @rule:API-09 @or:*.InstRefDataReporting
  Scenario: totalResults counts the matches on all pages
    Given a Commodities.Swap.Swap request
    When it is created
    And it is created again with ExpiryDate = 2017-12-31
    And page 2 of /Header/Level:InstRefDataReporting is searched for, 1 to a page
    Then totalResults counts the pages before this one too

  @case:rest-daily-file-of-one-class @rule:API-10
  @or:Commodities.*.InstRefDataReporting
  Scenario: A multi-asset record is not in the file of commodities
    Given a Commodities.Swap.Swap request
    When an Other.Option.Non_Standard request is created
    And it is created
    And the Commodities file of its day is downloaded
    Then each line is a Commodities record, and one of them is that record
