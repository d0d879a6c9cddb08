Feature: Commodity swaptions
  A swaption has no product of its own. It names the ISIN of a swap, written <swap> here, and takes that swap's
  asset letter.
  More cases: commodity-templates/swaptions and annex-5/swaption-asset-types.

  @case:com-swaption-on-gold @rule:COM-D-07 @edition:2025-05 @edition:2026-07
  Scenario: A swaption on a gold swap is metals
    Given the swap is a Commodities.Swap.Swap request with BaseProduct = METL > PRME > GOLD
    And a Commodities.Option.Swaption request with
      | UnderlyingInstrumentISIN | <swap>     |
      | OptionType               | CALL       |
      | NotionalCurrency         | GBP        |
      | ExpiryDate               | 2030-12-31 |
    When it is submitted
    Then the third letter of the CFI is K
    And the record has
      | Derived.FullName (COM-D-10a)  | Commodities Swaption <swap> GBP 20301231 |
      | Derived.ShortName (COM-D-11a) | NA/O Swt Call GBP 20301231               |

  @case:com-swaption-check-digit @rule:COM-V-17a
  Scenario: The ISIN that Annex 5 prints has a wrong check digit
    Given a Commodities.Option.Swaption request with UnderlyingInstrumentISIN = <swap>
    When it is submitted with UnderlyingInstrumentISIN = EZ1122334455
    Then it is refused
