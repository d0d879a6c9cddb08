@rule:API-10 @template:Commodities.Swap.Swap @or:Commodities.*.InstRefDataReporting
Feature: The daily file
  A service may offer each day's new and changed records as a file. One that has no file for the day yet
  is reported as not offering it.

  @case:rest-daily-file @creates
  Scenario: A record is in the file of the day on which it last changed
    Given the template's valid request
    When it is created
    And the Commodities file of its day is downloaded
    Then each line is a Commodities record, and one of them is that record

  @case:rest-daily-file-of-expired @creates
  Scenario: A record whose expiry date has passed is in the file too
    Given the template's valid request
    When its ExpiryDate becomes 2017-12-31
    And it is created
    And the Commodities file of its day is downloaded
    Then each line is a Commodities record, and one of them is that record
