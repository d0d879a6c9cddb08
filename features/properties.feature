@property
Feature: Properties
  What holds for any valid request, so that no expected value is needed. The requests are generated from
  the run's seed. A failure is shrunk, and printed as a row that can be pasted into a workbook.

  @case:property-isin-record @rule:REC-01 @rule:COM-D-11a @rule:OTH-D-12a
  Scenario: An ISIN record agrees with itself
    Given any valid request for an ISIN
    Then in every example, its record agrees with itself, and its short name fits 35 characters

  @case:property-upi-record @rule:UPI-05a @rule:OTH-U-01
  Scenario: A UPI record agrees with itself
    Given any valid request for a UPI
    Then in every example, its record agrees with itself, and its short name fits 35 characters

  @case:property-parent @rule:UPI-02a @rule:UPI-03 @rule:UPI-04 @creates
  Scenario: An ISIN agrees with its parent
    Given any valid request for an ISIN
    Then in every example, the equivalent UPI request gives its parent, with the same CFI

  @case:property-round-trip @rule:COM-N-07
  Scenario: A record turned back into a request gives itself
    Given any valid request at either level
    Then in every example, its record, sent as a request, gives the same record

  @case:property-underlier-order @rule:COM-N-01 @rule:OTH-N-05a
  Scenario: The order of underliers does not change the record
    Given any two requests that differ in the order of their underliers
    Then in every example, they give the same record

  @case:property-leg-order @rule:COM-N-03a @rule:COM-N-03b @rule:OTH-N-06a @rule:OTH-N-07a @rule:OTH-N-08
  @rule:OTH-N-10
  Scenario: The order of legs does not change the record
    Given any two requests that differ in the order of legs that a rule orders
    Then in every example, they give the same record

  @case:property-term-spelling @rule:OTH-N-03a @rule:OTH-N-03b @rule:OTH-N-04 @rule:OTH-T-01
  Scenario: The spelling of a term does not change the record
    Given any two requests that differ in the spelling of a term
    Then in every example, they give the same record

  @case:property-one-identifier @rule:COM-N-07 @creates
  Scenario: None of these changes the identifier
    Given any two requests that differ in a way that the edition normalizes
    Then in every example, they get the same identifier

  @case:property-look-alikes @rule:COM-N-07 @rule:OTH-N-07b @creates
  Scenario: Where no rule makes two requests equal, they stay two instruments
    Rates that change legs without their products, 30 days against a month, legs whose terms weigh the same,
    and before DSB-2678 the order of underliers.

    Given any two requests that differ in order or spelling where no rule applies
    Then in every example, they get different identifiers

  @case:property-two-identifiers @rule:COM-N-07 @creates
  Scenario: Changing what defines the instrument changes the identifier
    Given any two requests that differ in one defining value
    Then in every example, they get different identifiers

  @case:property-broken-field @rule:COM-V-01a @rule:COM-V-01b @rule:OTH-V-GEN-01
  Scenario: One broken field is always refused
    Given any valid request, and a copy with one field broken
    Then in every example, the valid one is accepted and the broken one is refused

  @case:property-life-cycle @rule:API-01 @rule:API-02 @rule:API-06a @creates
  Scenario: Create, look-up and create=false tell one story
    Given any two instruments
    Then in every example, each reply to any series of these calls agrees with all that came before
