Feature: The product of a commodity
  Base product, sub product and additional sub product form a tree, and a request names one whole path of it.
  A path is written AGRI > GROS > FWHT here, and some end after one or two levels.
  More cases: dsb-1609/product-tree, dsb-1609/enum-titles and commodity-templates/product-paths.

  @case:com-product-of-two-levels @rule:COM-V-02
  Scenario: Coal has no third level
    Given a Commodities.Forward.Non_Standard request with BaseProduct = NRGY > COAL
    When it is submitted
    Then it is accepted with Attributes.BaseProduct = NRGY; Attributes.SubProduct = COAL

  @case:com-product-off-the-tree @rule:COM-V-02
  Scenario Outline: A path with <mistake> is refused
    Given a Commodities.Forward.Non_Standard request with BaseProduct = NRGY > COAL
    When it is submitted with BaseProduct = <path>
    Then it is refused

    Examples:
      | path               | mistake                   |
      | AGRI > GROS        | its last level missing    |
      | AGRI > COAL        | a level of another branch |
      | NRGY > COAL > BRNT | a level too many          |

  @case:com-product-title @rule:API-08b
  Scenario: The schema gives a product code its title
    When the request schema of Commodities.Forward.Non_Standard is fetched
    Then the code AGRI carries the title Agricultural[AGRI]

  @case:com-single-index-not-mcex @rule:COM-V-18 @edition:2025-04 @edition:2025-05
  Scenario: A single index is not multi commodity
    Given a Commodities.Swap.Single_Index request with BaseProduct = NRGY
    When it is submitted with BaseProduct = MCEX
    Then it is refused

  @case:com-wet-freight-upi @rule:COM-V-02
  Scenario: A UPI request spells wet freight as an ISIN request does
    Given a Commodities.Swap.Swap.UPI request with BaseProduct = FRGT > WETF > TNKR
    When it is submitted
    Then the record has Attributes.SubProduct = WETF
