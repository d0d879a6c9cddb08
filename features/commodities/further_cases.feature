Feature: Further commodity cases
  The transaction type is never checked against the instrument, and a repeated index counts as two underliers.
  An ISIN on a lone index has its parent's CFI, and a parent ignores the members of a basket.

  @table:Commodity-Templates/further-cases @rows:accepted
  Scenario: An unusual request that breaks no rule is accepted
    Given a request with the row's attributes
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/further-cases @rows:pairs
  Scenario: A parent follows the product, not its basket
    Given a request with the row's attributes
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
