Feature: The product tree
  A product is one whole path from a base product to a leaf, one to three levels deep. The record holds it
  as three flat codes.

  @table:DSB-1609/product-tree
  Scenario: Every leaf of the tree is a product
    Given a request with the row's product
    When the request is submitted
    Then it is accepted
    And the CFI is the row's
    And the full name is the row's
    And the attributes are the row's
    And the record agrees with itself and with the request
