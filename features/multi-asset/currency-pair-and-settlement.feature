Feature: The currency pair and its settlement
  The Foreign_Exchange block has two different currencies, which the record sorts; only CNY may face itself, in
  Hong Kong. A place of settlement needs a settlement currency, and that needs cash delivery.
  More cases: dsb-1441/fx-validation, dsb-1441/fx-order and dsb-1441/place-of-settlement.

  @case:oth-identical-fx-currencies @rule:OTH-V-FX-01a @rule:OTH-V-FX-01aw
  Scenario: EUR against EUR is no pair
    Given an Other.Option.Non_Standard request with
      | Foreign_Exchange.NotionalCurrency      | EUR |
      | Foreign_Exchange.OtherNotionalCurrency | USD |
    When it is submitted with Foreign_Exchange.OtherNotionalCurrency = EUR
    Then it is refused
    And the message contains Error: Notional Currency and Other Notional Currency cannot be identical

  @case:oth-pair-sorted @rule:OTH-N-08
  Scenario: USD against EUR is recorded as EUR against USD
    Given an Other.Swap.Non_Standard request with
      | Foreign_Exchange.NotionalCurrency      | USD |
      | Foreign_Exchange.OtherNotionalCurrency | EUR |
    When it is submitted
    Then the record has
      | Attributes.Foreign_Exchange.NotionalCurrency      | EUR |
      | Attributes.Foreign_Exchange.OtherNotionalCurrency | USD |

  @case:oth-cny-outside-hong-kong @rule:OTH-V-FX-02
  Scenario: CNY against CNY settles in Hong Kong and nowhere else
    Given an Other.Option.Non_Standard request with
      | DeliveryType                           | Cash      |
      | Foreign_Exchange.NotionalCurrency      | CNY       |
      | Foreign_Exchange.OtherNotionalCurrency | CNY       |
      | Foreign_Exchange.SettlementCurrency    | CNY       |
      | Foreign_Exchange.PlaceofSettlement     | Hong Kong |
    When it is submitted with Foreign_Exchange.PlaceofSettlement = Singapore
    Then it is refused
    And the message contains Error: Place of Settlement must be Hong Kong
    And the valid twin has Derived.ISOPlaceofSettlement (OTH-D-06) = HK

  @case:oth-place-without-currency @rule:OTH-V-FX-03 @rule:OTH-V-FX-03w
  Scenario: A place of settlement needs a settlement currency
    Given an Other.Option.Non_Standard request with
      | DeliveryType                        | Cash      |
      | Foreign_Exchange.SettlementCurrency | USD       |
      | Foreign_Exchange.PlaceofSettlement  | Hong Kong |
    When it is submitted with Foreign_Exchange.SettlementCurrency = N/A
    Then it is refused
    And the message contains property "PlaceofSettlement" of object has missing property dependencies

  @case:oth-settled-physically @rule:OTH-V-FX-04
  Scenario: A settlement currency needs cash delivery
    Given an Other.Option.Non_Standard request with DeliveryType = Cash; Foreign_Exchange.SettlementCurrency = USD
    When it is submitted with DeliveryType = Physical
    Then it is refused
    And the message contains Error: Delivery Type must be Cash
