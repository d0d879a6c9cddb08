Feature: The FIX interface
  The messages that carry requests and records over FIX, with | for SOH. Every reply over FIX, in any feature, must
  also echo SecurityReqID(320), count the bytes of SecurityXML(1185) in 1184, and name its record in SecurityID(48).
  A wrong login (FIX-03) and a burst of requests (FIX-05) are never sent.

  Background:
    Given a FIX session

  @case:fix-create @rule:FIX-06a @rule:FIX-06b @creates @or:Commodities.*.InstRefDataReporting
  Scenario: Creating gives the record, and names it
    Given a Commodities.Swap.Swap request
    When 35=c|321=1|55=[N/A] is sent with it
    Then the reply has 35=d|560=0|55=[N/A]|48=(its ISIN)|22=4

  @case:fix-logon @rule:FIX-02
  Scenario: A logon is answered in kind
    When the logon is answered
    Then the reply has 35=A|98=0|108=30

  @case:fix-dialect @rule:FIX-01
  Scenario: A session of FIXT.1.1 is one of FIX 5.0 SP2
    Given the dialect is 5.0
    When the logon is answered
    Then the reply has 1137=9

  @rule:FIX-01
  Scenario Outline: A request may name its version, which is <ApplVerID> in FIX <dialect>
    Given the dialect is <dialect>
    When 35=c|1128=<ApplVerID>|321=0|55=[N/A]|48=EZZZZZZZZZZ1|22=4 is sent
    Then the reply has 35=d|560=2

    Examples:
      | case               | dialect | ApplVerID |
      | fix-version-of-5-0 | 5.0     | 9         |
      | fix-version-of-4-4 | 4.4     | 6         |

  @case:fix-test-request @rule:FIX-04
  Scenario: A TestRequest gets a Heartbeat that names it
    When 35=1 is sent
    Then the reply has 35=0|112=(the request's)

  @case:fix-lines @rule:FIX-06c @or:Commodities.*.InstRefDataReporting
  Scenario: A request may be laid out over lines
    Given a Commodities.Swap.Swap request
    When 35=c|321=4|55=[N/A] is sent with it laid out over lines
    Then the reply holds a record

  @case:fix-length-in-bytes @rule:FIX-06c @or:Commodities.*.InstRefDataReporting
  Scenario: The length counts bytes, so text that is not ASCII is read and refused like any other
    Given a Commodities.Swap.Swap request
    When 35=c|321=4|55=[N/A] is sent with it and the NotionalCurrency Zü€=𝄞
    Then the reply has 35=d|560=1

  @case:fix-create-upi @rule:FIX-06d @creates
  Scenario: A UPI is created like an ISIN
    Given a Commodities.Swap.Swap.UPI request
    When 35=c|321=1|55=[N/A] is sent with it
    Then the reply has 35=d|560=0
    And the reply holds a record

  @case:fix-ask-existing @rule:FIX-07 @creates @or:Commodities.*.InstRefDataReporting
  Scenario: Asking for an instrument that exists gives its record
    Given a Commodities.Swap.Swap request
    When 35=c|321=1|55=[N/A] is sent with it
    And 35=c|321=4|55=[N/A] is sent with it
    Then the reply has 35=d|560=0|48=(its ISIN)|22=4

  @case:fix-ask-unknown @rule:FIX-07 @or:Commodities.*.InstRefDataReporting
  Scenario: Asking for any other is "not found", with the derived record
    Given a Commodities.Swap.Swap request
    When it is changed into one that nobody has created
    And 35=c|321=4|55=[N/A] is sent with it
    Then the reply has 35=d|560=2|48=(none)|22=(none)
    And the reply holds a record

  @case:fix-look-up @rule:FIX-08 @creates @or:Commodities.*.InstRefDataReporting
  Scenario: An ISIN gives its record, even without a Symbol
    Given a Commodities.Swap.Swap request
    When 35=c|321=1|55=[N/A] is sent with it
    And 35=c|321=0|48=(its ISIN)|22=4 is sent
    Then the reply has 35=d|560=0|48=(its ISIN)|22=4

  @case:fix-look-up-unknown @rule:FIX-08
  Scenario: An ISIN that was never issued is not found
    When 35=c|321=0|55=[N/A]|48=EZZZZZZZZZZ1|22=4 is sent
    Then the reply has 35=d|560=2|58=(some text)

  @rule:FIX-09 @or:Commodities.*.InstRefDataReporting
  Scenario Outline: <what> is an invalid request
    Given a Commodities.Swap.Swap request
    When 35=c|321=4|55=[N/A] is sent with it
    Then the reply holds a record
    When 35=c|321=<321>|55=[N/A] is <sent>
    Then the reply has 35=d|560=1|58=(some text)

    Examples:
      | case             | what                     | 321 | sent                                      |
      | fix-wrong-value  | A wrong value            | 4   | sent with it and the NotionalCurrency XYZ |
      | fix-array        | An array                 | 4   | sent with it inside an array              |
      | fix-broken-json  | Broken JSON              | 4   | sent with it cut off in the middle        |
      | fix-without-1185 | A request without 1185   | 4   | sent                                      |
      | fix-without-48   | A look-up without its 48 | 0   | sent                                      |

  @case:fix-search @rule:FIX-10 @creates @or:Commodities.*.InstRefDataReporting
  Scenario: A search finds a record by its ISIN, on page 0
    Given a Commodities.Swap.Swap request
    When 35=c|321=1|55=[N/A] is sent with it
    And 35=x|559=4|263=0|58=(its ISIN)|1181=0 is sent
    Then the reply has 35=y|560=0|1181=0
    And the list holds its record

  @case:fix-search-without-match @rule:FIX-10
  Scenario: A search without a match is "not found"
    When 35=x|559=4|263=0|58=EZZZZZZZZZZ1|1181=0 is sent
    Then the reply has 35=y|560=2|393=0

  @case:fix-snapshot @rule:FIX-11 @creates @or:Commodities.*.InstRefDataReporting
  Scenario: A snapshot has today's records of its asset class, and no others
    Given a Commodities.Swap.Swap request
    When 35=x|559=2|55=[N/A]|1938=4|263=0 is sent
    And it is changed into a new instrument
    And 35=c|321=1|55=[N/A] is sent with it
    And 35=x|559=2|55=[N/A]|1938=5|263=0 is sent, awaiting its record
    Then the list holds its record
    When 35=x|559=2|55=[N/A]|1938=4|263=0 is sent
    Then each record of the list is of Equity

  @case:fix-updates @rule:FIX-11 @creates @or:Commodities.*.InstRefDataReporting
  Scenario: A record that is created during a subscription follows
    Given a Commodities.Swap.Swap request
    When 35=x|559=2|55=[N/A]|1938=5|263=1 is sent
    And it is changed into a new instrument
    And 35=c|321=1|55=[N/A] is sent with it
    And 35=x|559=2|55=[N/A]|1938=5|263=2 is sent, after awaiting its record
    Then the list holds its record
