Feature: The FX requests that are refused
  A pair needs two currencies, so EUR against EUR is refused. The one exception is onshore against offshore renminbi,
  which is written as CNY against CNY with Hong Kong as the place of settlement. An NDF or NDO settles in cash.
  More cases: annex-3/distinct-currencies, annex-3/delivery-types, annex-3/required-keys and
  annex-6-fx/offshore-renminbi.

  @case:fx-refuse-one-currency @rule:OTH-V-FX-01a
  Scenario: Euros against euros
    Given a Foreign_Exchange.Forward.Forward request with NotionalCurrency = EUR; OtherNotionalCurrency = GBP
    When it is submitted with OtherNotionalCurrency = EUR
    Then it is refused
    And the message contains Error: Notional Currency and Other Notional Currency cannot be identical

  @case:fx-refuse-renminbi-elsewhere @rule:OTH-V-FX-02
  Scenario: Renminbi against renminbi settles in Hong Kong and nowhere else
    Given a Foreign_Exchange.Forward.Non_Standard request with
      | NotionalCurrency      | CNY       |
      | OtherNotionalCurrency | CNY       |
      | SettlementCurrency    | CNY       |
      | PlaceofSettlement     | Hong Kong |
    When it is submitted with PlaceofSettlement = Singapore
    Then it is refused
    And the valid twin has Derived.FXType (FX-D-14a) = FXEM

  @case:fx-refuse-physical-ndf @rule:FX-V-01
  Scenario: An NDF cannot be delivered
    Given a Foreign_Exchange.Forward.NDF request with DeliveryType = CASH
    When it is submitted with DeliveryType = PHYS
    Then it is refused

  @case:fx-refuse-early-bolivar @rule:OTH-V-GEN-05
  Scenario: Nothing settles in a currency before it exists
    Given a Foreign_Exchange.Option.NDO request with SettlementCurrency = VES; ExpiryDate = 2018-08-20
    When it is submitted with ExpiryDate = 2018-08-19
    Then it is refused
    And the message contains Error: The given currency 'VES' is only available for instruments with Expiry Date of 2018-08-20 and onwards
