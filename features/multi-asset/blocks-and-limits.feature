Feature: What every multi-asset request must hold
  A multi-asset request has a block for each asset class beneath it: Rates, Foreign_Exchange, Credit, Equity or
  Commodities. It needs at least one, and its expiry date and multiplier have limits.
  More cases: multi-asset-templates/request-schema and multi-asset-templates/value-limits.

  @case:oth-no-block @rule:OTH-V-GEN-02
  Scenario: One block is enough, and none is too few
    Given an Other.Option.Non_Standard request with blocks = Rates
    When it is submitted with UnderlyingAssetClass = {}
    Then it is refused
    And the message contains /Attributes/UnderlyingAssetClass: object has too few properties

  @case:oth-swap-by-auction @rule:OTH-V-GEN-01
  Scenario: A swap is not settled by auction
    Given an Other.Swap.Non_Standard request with DeliveryType = Physical
    When it is submitted with DeliveryType = Auction
    Then it is refused

  @case:oth-last-expiry @rule:OTH-V-GEN-03
  Scenario: The last expiry date is the end of 2500
    Given an Other.Option.Non_Standard request with ExpiryDate = 2500-12-31
    When it is submitted with ExpiryDate = 2501-01-01
    Then it is refused
    And the message contains Expiry Date cannot be greater than

  # Neither number has more than 15 significant digits, so this binds a service that reads doubles too.
  @case:oth-multiplier-upper-limit @rule:OTH-V-GEN-04
  Scenario: A multiplier has an upper limit
    Given an Other.Option.Non_Standard request with PriceMultiplier = 99999999999999900
    When it is submitted with PriceMultiplier = 1000000000000000000
    Then it is refused
    And the message contains Price Multiplier cannot be greater 99999999999999999

  @case:oth-expiry-before-the-currency @rule:OTH-V-GEN-05
  Scenario: Nothing with STN in a block expires before that currency began
    Given an Other.Option.Non_Standard request with Foreign_Exchange.OtherNotionalCurrency = STN; ExpiryDate = 2018-06-30
    When it is submitted with ExpiryDate = 2018-06-29
    Then it is refused
