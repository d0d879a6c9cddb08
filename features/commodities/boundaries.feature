Feature: Limits of expiry and price multiplier
  Expiry is a real date from 1970-01-01 to 2500-12-31. STN and MRU start on 2018-06-30 and VES on
  2018-08-20. The multiplier is above 0 and at most 99999999999999999; only the non-standard templates
  require it. The valid twin of a refusal stands just inside the limit.

  @table:Commodity-Templates/expiry-dates
  Scenario: Expiry is a real date from 1970 to 2500, and not before a young currency existed
    Given a request with the row's expiry date
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Commodity-Templates/price-multipliers @rows:accepted
  Scenario: A missing optional multiplier becomes 1
    Given a request with the row's price multiplier
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/price-multipliers @rows:refused
  Scenario: The multiplier is above 0 and has at most 17 digits before the point
    Given a request with the row's price multiplier
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
