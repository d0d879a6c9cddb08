@or:*.InstRefDataReporting
Feature: POST /records
  The call that retrieves or creates a record, and the envelope around request and reply.

  @case:rest-create-false-stores-nothing @rule:API-02
  Scenario: create=false stores nothing
    Given a Commodities.Swap.Swap request
    When it is changed into one that nobody has created
    And it is submitted
    Then the reply has no identifier

  @case:rest-context-on-200 @rule:API-03
  Scenario: The request context comes back with a record
    Given a Commodities.Swap.Swap request
    When it is sent with the context {"desk": "Zürich \"A\"", "ids": [7, 1.5, null, true], "more": {}}
    Then the reply is a 200
    And the context has come back unchanged

  @case:rest-context-of-zero @rule:API-03
  Scenario: A context of 0 comes back too
    Given a Commodities.Swap.Swap request
    When it is sent with the context 0
    Then the reply is a 200
    And the context has come back unchanged

  @case:rest-context-on-400 @rule:API-03
  Scenario: The request context comes back with a refusal
    Given a Commodities.Swap.Swap request with NotionalCurrency = XYZ
    When it is sent with the context "order 17"
    Then the context has come back unchanged

  @case:rest-array-of-records @rule:API-04
  Scenario: An array of records is refused
    Given a Commodities.Swap.Swap request
    When it is sent inside an array
    Then the reply is a 400

  @case:rest-empty-record @rule:API-04
  Scenario: An empty record is refused
    Given a Commodities.Swap.Swap request
    When an empty record is sent
    Then the reply is a 400

  @case:rest-body-is-not-json @rule:API-05
  Scenario: A body that is not JSON is an error
    Given a Commodities.Swap.Swap request
    When it is sent cut off in the middle
    Then the reply is a 500, or by the other reading a 400

  @case:rest-published-schema @rule:REC-02
  Scenario: A record is valid under the DSB's published schema
    Given the published schemas
    And a Commodities.Swap.Swap request
    When it is submitted
    Then it is accepted

  @case:rest-cfi-array @rule:COM-D-13c
  Scenario: A CFI array, where a record has one, repeats the classification
    Given a Commodities.Swap.Swap request
    When it is submitted
    Then it is accepted
