Feature: The asset letter of each commodity template
  Only a forward can be a basket. An option or a swap on several underliers keeps the letter of its base product,
  as every plain product does.
  More cases: dsb-2678/cfi-matrix, dsb-2678/asset-types and annex-5/cfi-enumerations.

  @case:com-swap-on-gas @rule:COM-D-01
  Scenario: A plain swap on gas is energy
    Given a Commodities.Swap.Swap request with BaseProduct = NRGY > NGAS > GASP
    When it is submitted
    Then the third letter of the CFI is J
    And the asset type is Energy

  @case:com-multi-exotic-on-metals @rule:COM-D-03
  Scenario Outline: A <template> on gold and silver is <asset type>
    Given a <template> request with BaseProduct = METL; Underlying.ReferenceRate = [GOLD-COMEX; SILVER-COMEX]
    When it is submitted
    Then the third letter of the CFI is <letter>
    And the asset type is <asset type>

    Examples:
      | template                                 | letter | asset type |
      | Commodities.Forward.Multi_Exotic_Forward | B      | Basket     |
      | Commodities.Option.Multi_Exotic_Option   | K      | Metals     |
      | Commodities.Swap.Multi_Exotic_Swap       | K      | Metals     |

  @case:com-option-on-two-rates @rule:COM-D-05
  Scenario: A non-standard option on two rates keeps its base product's letter
    Given a Commodities.Option.Non_Standard request with
      | BaseProduct              | METL > PRME > GOLD         |
      | Underlying.ReferenceRate | [GOLD-COMEX; SILVER-COMEX] |
    When it is submitted
    Then the third letter of the CFI is K

  @case:com-option-on-one-mcex-index @rule:COM-D-04
  Scenario: A non-standard option on one index under MCEX is multi commodity
    Given a Commodities.Option.Non_Standard request with
      | BaseProduct                          | MCEX    |
      | Underlying.ReferenceRate             | N/A     |
      | Underlying.UnderlyingInstrumentIndex | [OTHER] |
    When it is submitted
    Then the third letter of the CFI is Q

  @table:dsb-2678/cfi-matrix @rows:accepted
  Scenario: Every cell of the matrix in Appendix 3 of DSB-2678, under each base product
    Given a <template> request with <inputs>
    When it is submitted
    Then the CFI is <out:Derived.ClassificationType>
    And the asset type is <out:Derived.UnderlyingAssetType>

  @table:dsb-2678/cfi-matrix @rows:refused
  Scenario: Every cell of that matrix that says N/A is a multi-exotic on one underlier
    Given a <template> request with <inputs>
    When it is submitted with <fault>
    Then it is refused
