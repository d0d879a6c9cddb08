Feature: The ISO fields of a multi-asset record
  A record restates its indices, rates, delivery type and place of settlement in the terms of ISO 20022.
  Indices are counted over Credit, Equity and Commodities together; rates are counted leg by leg, and
  commodity rates never count. ISO names come from the DSB's lists and cannot be computed.

  @table:DSB-2678/other-iso-index
  Scenario: The ISO index is absent, the one index's name, or Multiple Indices; commodity rates do not count
    Given a request with the row's commodity underliers
    When the request is submitted
    Then it is accepted
    And the ISO fields are the row's
    And the record agrees with itself and with the request

  @table:DSB-1441/iso-names
  Scenario: Indices and rates are reported under their ISO names, or as Multiple Indices
    Given a request with the row's indices and rates
    When the request is submitted
    Then it is accepted
    And the ISO fields are the row's
    And the record agrees with itself and with the request

  @table:DSB-1441/iso-delivery-type
  Scenario: The ISO delivery type is CASH, PHYS or else OPTL
    Given a request with the row's delivery type
    When the request is submitted
    Then it is accepted
    And the ISO fields are the row's
    And the record agrees with itself and with the request

  @table:DSB-1441/place-of-settlement
  Scenario: The ISO place of settlement is the ISO 3166 code of the place
    Given a request with the row's place of settlement
    When the request is submitted
    Then it is accepted
    And the ISO fields are the row's
    And the record agrees with itself and with the request
