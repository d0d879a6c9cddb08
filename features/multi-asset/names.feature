Feature: The names of a multi-asset instrument
  The full name lists term, ISINs, LEIs, indices, products, rates, currencies and expiry, and says Multiple
  where a part has several values. The short name has only currencies and expiry. A currency is multiple as
  soon as two blocks supply it. The documents print names without usable requests, so the requests are ours.

  @table:DSB-2678/other-examples
  Scenario: The printed names come out letter for letter
    Given a request with the row's blocks and underliers
    When the request is submitted
    Then it is accepted
    And the full name is the row's
    And the short name is the row's
    And the record has the row's values
    And the record agrees with itself and with the request

  @table:DSB-2678/other-names
  Scenario: The names join their parts in order, for each block alone and for blocks together
    Given a request with the row's blocks and underliers
    When the request is submitted
    Then it is accepted
    And the full name is the row's
    And the short name is the row's
    And the record has the row's values
    And the record agrees with itself and with the request

  @table:DSB-1441/examples
  Scenario: The worked examples come out letter for letter
    Given a request with the row's blocks and underliers
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request

  @table:DSB-1441/currency-slots
  Scenario: A currency slot that two blocks fill is multiple, even if the codes match
    Given a request with the row's currencies
    When the request is submitted
    Then it is accepted
    And the full name is the row's
    And the short name is the row's
    And the record agrees with itself and with the request

  @table:DSB-1441/repeated-name-parts
  Scenario: The full name has Multiple Indices and Multiple Currencies once each
    Given a request with the row's indices, rates and currencies
    When the request is submitted
    Then it is accepted
    And the full name is the row's
    And the record agrees with itself and with the request
