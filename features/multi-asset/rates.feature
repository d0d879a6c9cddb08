Feature: The two legs of the Rates block
  Two legs differ in rate or term, and two currencies differ. The leg whose currency sorts first leads. In one
  currency the rate decides, and then the shorter term, with a week as 7 days, a month as 30 and a year as
  365.

  @table:DSB-1441/rates-validation
  Scenario: The two legs of Rates differ, and so do their currencies
    Given a request with the row's Rates legs
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:DSB-1441/rates-legs @rows:accepted
  Scenario: Rates legs are ordered by currency, else by rate, else by length of term
    Given a request with the row's Rates legs
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:DSB-1441/rates-legs @rows:pairs
  Scenario: Rates legs given either way round make one record
    Given a request with the row's Rates legs
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
