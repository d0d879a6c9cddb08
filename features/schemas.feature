Feature: GET /schemas
  A service may offer its schemas. One that does not is reported so, and does not fail.

  @case:rest-schema-names @rule:API-07
  Scenario: The list of names has a request schema for each template
    When the names of the schemas are fetched
    Then each template's request schema is among them

  @case:rest-schema-by-name @rule:API-08a @or:*.InstRefDataReporting
  Scenario: A schema describes its template
    When the request schema of Commodities.Swap.Swap is fetched
    Then it is a draft-04 schema with the attributes of the template's valid request

  @case:rest-unknown-schema @rule:API-08a @or:*.InstRefDataReporting
  Scenario: An unknown name is not found
    When the request schema of Commodities.Swap.Swap is fetched
    And the schema named Request.Commodities.Swap.No_Such_Product.InstRefDataReporting is fetched
    Then the reply is a 404
