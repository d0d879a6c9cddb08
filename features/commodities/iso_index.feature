Feature: The ISO underlying instrument index
  Indices and proprietary indices are counted together. With none the key is absent, with one it holds that
  index's name, and with more it holds Multiple Indices. A commodity record never has an ISO reference rate.

  @table:DSB-2678/iso-index
  Scenario: Indices and proprietary indices count towards the ISO index; rates do not
    Given a request with the row's underliers
    When the request is submitted
    Then it is accepted
    And the ISO fields are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/long-index-names
  Scenario: The ISO index is the text after the first hyphen, cut to 25 characters
    Given a request with the row's proprietary index
    When the request is submitted
    Then it is accepted
    And the full name is the row's
    And the ISO fields are the row's
    And the record agrees with itself and with the request
