Feature: What a commodity record holds
  A record repeats the header and the attributes that were sent. Its commodity indicator is TRUE and its
  issuer NA. A missing product level is empty in an ISIN record and left out of a UPI record.

  @table:Commodity-Templates/records
  Scenario: A record repeats its request, flattens the product and carries its version
    Given a request with the row's template
    When the request is submitted
    Then it is accepted
    And the full name is the row's
    And the short name is the row's
    And the derived values are the row's
    And the attributes are the row's
    And the record has the row's values
    And the record agrees with itself and with the request
