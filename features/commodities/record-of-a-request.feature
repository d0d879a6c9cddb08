Feature: The record of a commodity request
  A record repeats what was asked for, with the product as three flat codes, and adds the derived values.
  The first scenario is the example that DSB-1609 prints in its two layouts.
  More cases: dsb-1609/example, annex-5/examples and commodity-templates/whole-records.

  @case:com-record-of-a-forward @rule:REC-01 @rule:COM-N-06a @rule:COM-D-13a
  Scenario: A non-standard forward on feed wheat
    Given a Commodities.Forward.Non_Standard request with
      | ExpiryDate               | 2021-08-27                             |
      | PriceMultiplier          | 1                                      |
      | NotionalCurrency         | AUD                                    |
      | ReturnorPayoutTrigger    | Forward price of underlying instrument |
      | DeliveryType             | CASH                                   |
      | Underlying.ReferenceRate | [LEAD-LME CASH]                        |
      | BaseProduct              | AGRI > GROS > FWHT                     |
      | TransactionType          | FUTR                                   |
      | FinalPriceType           | ARGM                                   |
    When it is submitted
    Then the record has
      | Header.AssetClass                                   | Commodities          |
      | Header.InstrumentType                               | Forward              |
      | Header.UseCase                                      | Non_Standard         |
      | Header.Level                                        | InstRefDataReporting |
      | Attributes.ExpiryDate                               | 2021-08-27           |
      | Attributes.NotionalCurrency                         | AUD                  |
      | Attributes.BaseProduct                              | AGRI                 |
      | Attributes.SubProduct                               | GROS                 |
      | Attributes.AdditionalSubProduct                     | FWHT                 |
      | Attributes.TransactionType                          | FUTR                 |
      | Attributes.FinalPriceType                           | ARGM                 |
      | Derived.CommodityDerivativeIndicator                | TRUE                 |
      | Derived.IssuerorOperatoroftheTradingVenueIdentifier | NA                   |
    And the CFI is JTAXFC
    And the asset type is Agriculture
    And the full name is Commodities Forward Non_Standard AGRI GROS FWHT AUD 20210827
    And the short name is NA/Forward AGRI AUD 20210827

  @case:com-record-of-a-single-index @rule:COM-D-08a @rule:COM-D-10b @rule:COM-D-11b @rule:COM-D-13b
  Scenario: A single index swap is an index, with a term of 0 days
    Given a Commodities.Swap.Single_Index request with
      | BaseProduct                          | NRGY       |
      | Underlying.UnderlyingInstrumentIndex | OTHER      |
      | NotionalCurrency                     | GBP        |
      | ExpiryDate                           | 2030-12-31 |
    When it is submitted
    Then the third letter of the CFI is I
    And the full name is Commodities Swap Single_Index NRGY OTHER GBP 20301231
    And the short name is NA/Swap NRGY GBP 20301231
    And the record has
      | Derived.UnderlyingInstrumentIndexTermValue | 0    |
      | Derived.UnderlyingInstrumentIndexTermUnit  | DAYS |

  @case:com-record-at-every-call @rule:API-01
  Scenario: A record is the same before it is created, when it is, and when it is looked up
    Given a Commodities.Forward.Non_Standard request with NotionalCurrency = AUD; ExpiryDate = 2021-08-27
    Then the calls create=false A; create A; look up A tell one story
