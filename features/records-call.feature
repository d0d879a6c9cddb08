@template:Commodities.Swap.Swap @or:*.InstRefDataReporting
Feature: POST /records
  The call that retrieves or creates a record, and the envelope around request and reply.

  @case:rest-create-false-stores-nothing @rule:API-02
  Scenario: create=false stores nothing
    Given the template's valid request
    When it is made into an instrument that nobody has created
    And it is asked for without creating
    Then the reply has no identifier

  @case:rest-context-on-200 @rule:API-03
  Scenario: The request context comes back with a record
    Given the template's valid request
    When it is sent with the context {"desk": "Zürich \"A\"", "ids": [7, 1.5, null, true], "more": {}}
    Then the reply is a 200
    And the context has come back unchanged

  @case:rest-context-of-zero @rule:API-03
  Scenario: A context of 0 comes back too
    Given the template's valid request
    When it is sent with the context 0
    Then the reply is a 200
    And the context has come back unchanged

  @case:rest-context-on-400 @rule:API-03
  Scenario: The request context comes back with a refusal
    Given the template's valid request
    When its NotionalCurrency becomes XYZ
    And it is sent with the context "order 17"
    Then the context has come back unchanged

  @case:rest-array-of-records @rule:API-04
  Scenario: An array of records is refused
    Given the template's valid request
    When it is asked for without creating
    And it is sent inside an array
    Then the reply is a 400

  @case:rest-empty-record @rule:API-04
  Scenario: An empty record is refused
    Given the template's valid request
    When it is asked for without creating
    And an empty record is sent
    Then the reply is a 400

  @case:rest-body-is-not-json @rule:API-05
  Scenario: A body that is not JSON is an error
    Given the template's valid request
    When it is asked for without creating
    And it is sent cut off in the middle
    Then the reply is a 500, or by the other reading a 400

  @case:rest-published-schema @rule:REC-02
  Scenario: A record is valid under the DSB's published schema
    Given the published schemas
    And the template's valid request
    When it is asked for without creating
    Then the reply is a 200

  @case:rest-cfi-array @rule:COM-D-13c
  Scenario: A CFI array, where a record has one, repeats the classification
    Given the template's valid request
    When it is asked for without creating
    Then the reply is a 200
