Feature: The UPI of a commodity product
  A UPI identifies a product without its dates and amounts, and each ISIN has one as its parent.
  A multi-exotic forward needs only a base product, a trigger and a delivery type, since it is always a basket.
  More cases: upi-0495/combinations, commodity-templates/upi-records and commodity-templates/parent-upis.

  @case:com-upi-of-a-basket @rule:UPI-01
  Scenario: The example of UPI-0495
    Given a Commodities.Forward.Multi_Exotic_Forward.UPI request with
      | BaseProduct           | NRGY                                   |
      | ReturnorPayoutTrigger | Forward price of underlying instrument |
      | DeliveryType          | PHYS                                   |
    When it is submitted
    Then the CFI is JTBXFP
    And the short name is NA/Fwd NRGY
    And the asset type is Basket
    And the record has
      | Derived.UnderlierCharacteristic   | Basket   |
      | Derived.CFIDeliveryType           | Physical |
      | Attributes.SubProduct (COM-N-06a) | N/A      |

  @case:com-parent-of-a-basket @rule:UPI-02a @rule:UPI-03
  Scenario: An ISIN's parent is the UPI of the same product, and has the same CFI
    Given a Commodities.Forward.Multi_Exotic_Forward request with
      | BaseProduct              | NRGY                                   |
      | Underlying.ReferenceRate | [NATURAL GAS-NYMEX; OIL-WTI-NYMEX]     |
      | ReturnorPayoutTrigger    | Forward price of underlying instrument |
      | DeliveryType             | PHYS                                   |
    And a second Commodities.Forward.Multi_Exotic_Forward.UPI request with
      | BaseProduct           | NRGY                                   |
      | ReturnorPayoutTrigger | Forward price of underlying instrument |
      | DeliveryType          | PHYS                                   |
    When both are created
    Then the second is the parent of the first
    And the first record has Derived.ClassificationType = JTBXFP
    And the record has Derived.ClassificationType (UPI-03) = JTBXFP

  @case:com-parent-ignores-terms @rule:UPI-04
  Scenario: Two baskets that differ in all that a UPI leaves out have one parent
    Given a Commodities.Forward.Multi_Exotic_Forward request with
      | Underlying.ReferenceRate | [GOLD-COMEX; SILVER-COMEX] |
      | NotionalCurrency         | EUR                        |
      | ExpiryDate               | 2035-06-29                 |
      | PriceMultiplier          | 1                          |
      | TransactionType          | FUTR                       |
      | FinalPriceType           | OTHR                       |
    And a second request with
      | Underlying.ReferenceRate | [COPPER-LME CASH; ZINC-LME CASH] |
      | NotionalCurrency         | USD                              |
      | ExpiryDate               | 2036-12-31                       |
      | PriceMultiplier          | 10                               |
      | TransactionType          | OTCT                             |
      | FinalPriceType           | EXOF                             |
    When both are created
    Then they have the same parent

  @case:com-parent-keeps-currency @rule:UPI-04
  Scenario: The currency is part of a non-standard product
    Given a Commodities.Forward.Non_Standard request with NotionalCurrency = EUR
    And a second request with NotionalCurrency = AUD
    When both are created
    Then they have different parents

  @table:upi-0495/combinations
  Scenario: Every base product, trigger and delivery type of UPI-0495
    Given a Commodities.Forward.Multi_Exotic_Forward.UPI request with
      | BaseProduct           | <base>                     |
      | ReturnorPayoutTrigger | <in:ReturnorPayoutTrigger> |
      | DeliveryType          | <in:DeliveryType>          |
    When it is submitted
    Then the CFI is <out:Derived.ClassificationType>
    And the short name is <out:Derived.ShortName>
    And the asset type is <out:Derived.UnderlyingAssetType>
    And the record has
      | Derived.UnderlierCharacteristic | <out:Derived.UnderlierCharacteristic> |
      | Derived.CFIDeliveryType         | <out:Derived.CFIDeliveryType>         |
