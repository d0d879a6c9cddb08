Feature: The underliers that a commodity may have
  An underlier is a reference rate, a commodity index or a proprietary index, and each kind has its own list.
  A non-standard product needs one underlier, and a multi-exotic needs two.
  More cases: dsb-1609/validations, dsb-2678/validations and commodity-templates/underlier-checks.

  @case:com-rate-of-another-product @rule:COM-V-07
  Scenario: A rate need not fit the product
    Given a Commodities.Forward.Non_Standard request with
      | BaseProduct              | AGRI > GROS > FWHT |
      | Underlying.ReferenceRate | [LEAD-LME CASH]    |
    When it is submitted
    Then it is accepted with Attributes.Underlying.ReferenceRate = [LEAD-LME CASH]

  @case:com-unlisted-rate @rule:COM-V-07
  Scenario: A rate is spelled as in its list
    Given a Commodities.Forward.Non_Standard request with Underlying.ReferenceRate = [LEAD-LME CASH]
    When it is submitted with Underlying.ReferenceRate = [LEAD LME CASH]
    Then it is refused

  @case:com-no-underlier @rule:COM-V-03
  Scenario: An empty list is no underlier
    Given a Commodities.Forward.Non_Standard request with Underlying.ReferenceRate = [LEAD-LME CASH]
    When it is submitted with Underlying.ReferenceRate = []
    Then it is refused

  @case:com-unlisted-index @rule:COM-V-04
  Scenario: An index comes from the list of commodity indices
    Given a Commodities.Forward.Non_Standard request with Underlying.UnderlyingInstrumentIndex = [OTHER]
    When it is submitted with Underlying.UnderlyingInstrumentIndex = [NO SUCH INDEX]
    Then it is refused

  @case:com-two-unnamed-indices @rule:COM-V-05 @edition:2025-05 @edition:2026-07
  Scenario: Two indices without a name are OTHER twice
    Given a Commodities.Forward.Multi_Exotic_Forward request with
      | Underlying.ReferenceRate             | N/A            |
      | Underlying.UnderlyingInstrumentIndex | [OTHER; OTHER] |
    When it is submitted
    Then it is accepted with Attributes.Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]

  @case:com-equity-proprietary-index @rule:COM-V-06 @rule:COM-V-06w
  Scenario: A proprietary index of class Other will do, but one of class Equity will not
    Given a Commodities.Forward.Non_Standard request with Underlying.UnderlyingInstrumentIndexProp = [11423-BXII10UE]
    When it is submitted with Underlying.UnderlyingInstrumentIndexProp = [34810-JP16LMO]
    Then it is refused
    And the message contains Error: Given Index/ices must be an existing and valid Commodities or Multi-Asset Index

  @case:com-repeated-rate @rule:COM-V-08
  Scenario: A non-standard product names a rate once
    Given a Commodities.Forward.Non_Standard request with Underlying.ReferenceRate = [LEAD-LME CASH]
    When it is submitted with Underlying.ReferenceRate = [LEAD-LME CASH; LEAD-LME CASH]
    Then it is refused

  @case:com-multi-exotic-on-one-index @rule:COM-V-09 @edition:2025-05 @edition:2026-07
  Scenario: One index is too few for a multi-exotic
    Given a Commodities.Forward.Multi_Exotic_Forward request with
      | Underlying.ReferenceRate             | N/A            |
      | Underlying.UnderlyingInstrumentIndex | [OTHER; OTHER] |
    When it is submitted with Underlying.UnderlyingInstrumentIndex = [OTHER]
    Then it is refused
