Feature: The digits of an equity strike price
  A sum of money has at most 18 digits, 13 of them after the point; a percentage or a yield has 11 and 10, and
  basis points have 18 and 17. DSB-1441 lists these among its validations, so a longer price is refused, not rounded.
  More cases: dsb-1441/strike-price and multi-asset-templates/strike-digits.

  @case:oth-strike-in-money @rule:OTH-V-EQ-01
  Scenario: A sum of money has 13 decimals at most
    Given an Other.Option.Non_Standard request with
      | Equity.StrikePriceType.StrikePriceType     | Monetary Value  |
      | Equity.StrikePriceType.StrikePrice         | 1.1234567890123 |
      | Equity.StrikePriceType.StrikePriceCurrency | EUR             |
    When it is submitted with Equity.StrikePriceType.StrikePrice = 1.12345678901234
    Then it is refused

  @case:oth-strike-in-percent @rule:OTH-V-EQ-01
  Scenario: A percentage has 11 digits at most
    Given an Other.Option.Non_Standard request with
      | Equity.StrikePriceType.StrikePriceType     | Percentage   |
      | Equity.StrikePriceType.StrikePrice         | 12.123456789 |
      | Equity.StrikePriceType.StrikePriceCurrency | N/A          |
    When it is submitted with Equity.StrikePriceType.StrikePrice = 123.123456789
    Then it is refused
