Feature: Multi-asset UPIs
  A UPI holds one underlier for each block or leg, or says Basket. Its shape comes from the published schemas
  and an option's names from production records. That the other three templates, and the checks of the ISIN
  level, follow suit is our ruling.

  @table:Multi-Asset-Templates/upi-records
  Scenario: A UPI record has flat blocks, each Single or Basket, and names its underliers
    Given a request with the row's underliers
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/upi-rules @rows:accepted
  Scenario: UPI requests are normalized like ISIN requests
    Given a request with the row's underliers
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/upi-rules @rows:refused
  Scenario: UPI requests are validated like ISIN requests
    Given a request with the row's underliers
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
