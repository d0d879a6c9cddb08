Feature: Multi-asset edge cases
  Only a multiple of seven days is a term in weeks. At UPI level a commodity leg may be an index or a basket
  while the other is a rate, and each leg stays whole. A strike price with too many digits is refused, however
  small the last one is.

  @table:Multi-Asset-Templates/edge-cases @rows:accepted
  Scenario: Odd days stay days, and unlike commodity legs stay whole
    Given a request with the row's dates or legs
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/edge-cases @rows:refused
  Scenario: A strike price is not rounded to fit
    Given a request with the row's strike price
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
