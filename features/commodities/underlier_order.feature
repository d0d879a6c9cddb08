Feature: The order of underliers
  Since DSB-2678, rates, indices and proprietary indices are each sorted within their own array. Repeats
  stay, and no entry changes arrays. The document does not say how letter case sorts, so case-blind order
  only warns. Rows with INDEX-1 and INDEX-2 run where the settings name two indices.

  @table:DSB-2678/underlier-order
  Scenario: The printed examples come out in alphabetical order
    Given a request with the row's underliers
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/long-lists @rows:accepted
  Scenario: Longer lists are sorted too, each on its own, and keep their repeats
    Given a request with the row's underliers
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Commodity-Templates/long-lists @rows:pairs
  Scenario: The order of entry does not change the record
    Given a request with the row's underliers
    And a second request that differs as the row says
    When both are submitted
    Then the row's relation holds between them
