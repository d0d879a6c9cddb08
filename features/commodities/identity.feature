Feature: One commodity instrument, one identifier
  Two requests get one identifier exactly when they are equal after normalization. These cases create
  records.

  @table:Commodity-Templates/identity
  Scenario: Equal instruments share an identifier; different ones do not
    Given a request with the row's attributes
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
