Feature: Terms in a multi-asset record
  Days that make whole weeks are recorded as weeks, months that make whole years as years, and zero as 0 DAYS.
  A contract that is given by its effective date is recorded by its term instead.
  More cases: dsb-1441/terms, dsb-1441/record-layout and multi-asset-templates/esma-tenor.

  @case:oth-effective-date @rule:OTH-N-01a
  Scenario: An effective date becomes a term
    Given an Other.Option.Non_Standard request with
      | Rates.TermofContract | {"EffectiveDate": "2019-07-11"} |
      | ExpiryDate           | 2019-10-24                      |
    When it is submitted
    Then the record has
      | Attributes.Rates.TermofContract                 | N/A  |
      | Attributes.Rates.EffectiveDate                  | N/A  |
      | Attributes.Rates.TermofContractValue (OTH-T-01) | 15   |
      | Attributes.Rates.TermofContractUnit (OTH-T-01)  | WEEK |

  @case:oth-rate-term @rule:OTH-N-03a
  Scenario Outline: A rate's term of <value> <unit> is recorded as <new value> <new unit>
    Given an Other.Option.Non_Standard request with
      | Rates.ReferenceRateTermValue | <value> |
      | Rates.ReferenceRateTermUnit  | <unit>  |
    When it is submitted
    Then the record has
      | Attributes.Rates.ReferenceRateTermValue | <new value> |
      | Attributes.Rates.ReferenceRateTermUnit  | <new unit>  |

    Examples:
      | value | unit | new value | new unit |
      | 7     | DAYS | 1         | WEEK     |
      | 12    | MNTH | 1         | YEAR     |
      | 0     | WEEK | 0         | DAYS     |
      | 30    | DAYS | 30        | DAYS     |

  @case:oth-contract-term @rule:OTH-N-04
  Scenario: The term of the contract is restated in the same way
    Given an Other.Option.Non_Standard request with
      | Rates.TermofContract.TermofContractValue | 24   |
      | Rates.TermofContract.TermofContractUnit  | MNTH |
    When it is submitted
    Then the record has
      | Attributes.Rates.TermofContractValue | 2    |
      | Attributes.Rates.TermofContractUnit  | YEAR |

  @case:oth-effective-on-expiry @rule:OTH-V-RATES-03
  Scenario: A contract takes effect before it expires
    Given an Other.Option.Non_Standard request with
      | Rates.TermofContract | {"EffectiveDate": "2019-07-11"} |
      | ExpiryDate           | 2019-10-24                      |
    When it is submitted with ExpiryDate = 2019-07-11
    Then it is refused
