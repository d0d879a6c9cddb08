Feature: Underlying ISINs, LEIs and indices
  An ISIN or LEI is well formed and has valid check digits, and an OTC ISIN or UPI is no underlier. A
  proprietary index is registered for its block's asset class or for Other. An equity index that has an ISIN
  is recorded as that ISIN. DSB-1441 does not cover forwards, so its rules only warn there.

  @table:DSB-1441/identifiers
  Scenario: An underlying ISIN or LEI fits its pattern and has valid check digits
    Given a request with the row's underlying ISINs and LEIs
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Multi-Asset-Templates/isin-prefixes @rows:refused
  Scenario: An underlying ISIN whose prefix is allotted to no numbering agency is refused
    Given a request with the row's underlying ISINs and LEIs
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:Multi-Asset-Templates/isin-prefixes @rows:accepted
  Scenario: An underlying ISIN may have the prefix of a country or of an international agency
    Given a request with the row's underlying ISINs and LEIs
    When the request is submitted
    Then it is accepted
    And the record agrees with itself and with the request

  @table:DSB-1441/proprietary-indices
  Scenario: A proprietary index is registered for its block's asset class or for Other
    Given a request with the row's proprietary indices
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message

  @table:DSB-1441/equity-indices
  Scenario: An equity index that has an ISIN is recorded as that ISIN
    Given a request with the row's equity underliers
    When the request is submitted
    Then it is accepted
    And the record has the row's values
    And the record agrees with itself and with the request
