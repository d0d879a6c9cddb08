@rule:API-10 @or:Commodities.*.InstRefDataReporting
Feature: The daily file
  A service may offer each day's new and changed records as a file. One that has no file for the day yet
  is reported as not offering it.

  @case:rest-daily-file
  Scenario: A record is in the file of the day on which it last changed
    Given a Commodities.Swap.Swap request
    When it is created
    And the Commodities file of its day is downloaded
    Then each line is a Commodities record, and one of them is that record

  @case:rest-daily-file-of-expired
  Scenario: A record whose expiry date has passed is in the file too
    Given a Commodities.Swap.Swap request with ExpiryDate = 2017-12-31
    When it is created
    And the Commodities file of its day is downloaded
    Then each line is a Commodities record, and one of them is that record
