Feature: The terms of a Rates product
  A term in days that makes whole weeks is recorded in weeks, and one in months that makes whole years in years.
  So 28 DAYS becomes 4 WEEK and 24 MNTH becomes 2 YEAR, while 30 DAYS stays. An ISIN request may give an effective
  date in place of its term of contract, and the record then holds the term from that date to the expiry.
  More cases: annex-1/terms and annex-1/tenor.

  @case:rates-terms-whole-weeks @rule:OTH-N-03a
  Scenario: A rate of 28 days is one of 4 weeks
    Given a Rates.Swap.Fixed_Float request with
      | ReferenceRate          | MXN-TIIE-Banxico |
      | ReferenceRateTermValue | 28               |
      | ReferenceRateTermUnit  | DAYS             |
    When it is submitted
    Then the record has
      | Attributes.ReferenceRateTermValue | 4    |
      | Attributes.ReferenceRateTermUnit  | WEEK |

  @case:rates-terms-one-isin @rule:OTH-N-04
  Scenario: Contracts of 24 months and of 2 years have one ISIN
    Given a Rates.Forward.FRA_Index request with TermofContractValue = 24; TermofContractUnit = MNTH
    And a second request with TermofContractValue = 2; TermofContractUnit = YEAR
    When both are created
    Then they have the same identifier

  @case:rates-terms-effective-date @rule:OTH-T-01
  Scenario: An effective date becomes a term, and is not recorded
    Given a Rates.Swap.Basis_OIS request with
      | TermofContractValue | N/A        |
      | TermofContractUnit  | N/A        |
      | EffectiveDate       | 2018-10-10 |
      | ExpiryDate          | 2028-11-10 |
    When it is submitted
    Then the record has
      | Attributes.TermofContractValue | 121  |
      | Attributes.TermofContractUnit  | MNTH |
      | Attributes.EffectiveDate       | N/A  |

  @case:rates-terms-negative @rule:RAT-V-08
  Scenario: An inflation rate may lag, with a negative term
    Given a Rates.Swap.Inflation_Swap.UPI request with
      | UnderlierID            | FRC-EXT-CPI |
      | ReferenceRateTermValue | -8          |
      | ReferenceRateTermUnit  | MNTH        |
    When it is submitted
    Then it is accepted with Attributes.ReferenceRateTermValue = -8
