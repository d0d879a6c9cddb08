Feature: The record of an FX forward
  The product fixes a forward's asset type and trigger, and the delivery type gives the last letter of its CFI. Both
  names end with the pair and the expiry. So an NDF on CHF against INR that expires on 2019-11-13 is JFTXFC and
  NA/Fwd NDF CHF INR 20191113, as the DSB's record EZNHRSBH29C2 shows.
  More cases: annex-3/forward-cfi, annex-3/examples, annex-3/production-records and annex-6-fx/forward-cfi.

  @case:fx-forward-ndf-record @rule:FX-D-02a
  Scenario: An NDF on francs against rupees
    Given a Foreign_Exchange.Forward.NDF request with
      | NotionalCurrency      | CHF        |
      | OtherNotionalCurrency | INR        |
      | SettlementCurrency    | CHF        |
      | ExpiryDate            | 2019-11-13 |
    When it is submitted
    Then the CFI is JFTXFC
    And the record has
      | Derived.ShortName (FX-D-11a) | NA/Fwd NDF CHF INR 20191113                   |
      | Derived.FullName (FX-D-12a)  | Foreign_Exchange Forward NDF CHF INR 20191113 |
      | Derived.FXType (FX-D-14a)    | FXCR                                          |

  @case:fx-forward-defaults @rule:FX-N-02
  Scenario: A plain forward is physical, with a multiplier of 1, unless it says otherwise
    Given a Foreign_Exchange.Forward.Forward request with DeliveryType = N/A; PriceMultiplier = N/A
    When it is submitted
    Then the record has Attributes.DeliveryType = PHYS; Attributes.PriceMultiplier = 1

  @case:fx-forward-open-ended @rule:FX-D-15
  Scenario: A rolling spot has no expiry of its own
    Given a Foreign_Exchange.Forward.Rolling_Spot request with NotionalCurrency = EUR; OtherNotionalCurrency = USD
    When it is submitted
    Then the record has
      | Derived.ExpiryDate           | 9999-12-31                       |
      | Derived.ShortName (FX-D-11a) | NA/Fwd Rlg Spot EUR USD 99991231 |

  @case:fx-forward-non-standard @rule:FX-D-02a
  Scenario: A non-standard forward gives its own asset type and trigger
    Given a Foreign_Exchange.Forward.Non_Standard.UPI request with
      | UnderlyingAssetType   | Forward                       |
      | ReturnorPayoutTrigger | Contract for Difference (CFD) |
      | DeliveryType          | CASH                          |
    When it is submitted
    Then the CFI is JFRXCC
