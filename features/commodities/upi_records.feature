Feature: Commodity UPIs
  UPI-0495 defines the multi-exotic forward. The other 13 templates take their shape from the published
  schemas and their CFI from the equivalent ISIN. Their short names and underlier names are our ruling, and
  a difference there only warns.

  @table:UPI-0495/combinations
  Scenario: A multi-exotic forward UPI is always a basket
    Given a request with the row's base product, trigger and delivery
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the short name is the row's
    And the derived values are the row's
    And the record agrees with itself and with the request

  @table:UPI-0495/layout @rows:accepted
  Scenario: The record of a multi-exotic forward UPI has no sub products
    Given a request with the row's attributes
    When the request is submitted
    Then it is accepted
    And the derived values are the row's
    And the attributes are the row's
    And the record has the row's values
    And the record agrees with itself and with the request

  @table:UPI-0495/layout @rows:refused
  Scenario: A multi-exotic forward UPI takes none of the ISIN's other attributes
    Given a request with the row's attributes
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Commodity-Templates/upi-records
  Scenario: A UPI has its schema's shape and the CFI that its ISINs have
    Given a request with the row's product, underlier and terms
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the asset type is the row's
    And the short name is the row's
    And the derived values are the row's
    And the attributes are the row's
    And the record agrees with itself and with the request
