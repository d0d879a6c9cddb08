Feature: The names of a commodity
  Both names join the product, the currency and the expiry date, and each template has its own pattern.
  Every name here is printed in Annex 5 or DSB-2678.
  More cases: dsb-2678/names and annex-5/examples.

  @case:com-names-of-two-legs @rule:COM-D-10a @rule:COM-D-11a
  Scenario: A non-standard swap names both legs
    Given a Commodities.Swap.Non_Standard request with
      | BaseProduct           | AGRI > GROS > FWHT |
      | NotionalCurrency      | AUD                |
      | OtherBaseProduct      | ENVR > EMIS > CERE |
      | OtherNotionalCurrency | EUR                |
      | ExpiryDate            | 2023-06-07         |
    When it is submitted
    Then the full name is Commodities Swap Non_Standard AGRI GROS FWHT AUD ENVR EMIS CERE EUR 20230607
    And the short name is NA/Swap AGRI ENVR AUD EUR 20230607

  @case:com-names-of-plain-products @rule:COM-D-10a @rule:COM-D-11a
  Scenario Outline: The names of a <template>
    Given a Commodities.<template> request with
      | BaseProduct      | NRGY > NGAS > GASP |
      | OptionType       | <type>             |
      | NotionalCurrency | GBP                |
      | ExpiryDate       | 2017-12-31         |
    When it is submitted
    Then the full name is <full name>
    And the short name is <short name>

    Examples:
      | template        | type | full name                                       | short name                       |
      | Swap.Swap       |      | Commodities Swap NRGY NGAS GASP GBP 20171231    | NA/Swap NRGY GASP GBP 20171231   |
      | Option.Option   | CALL | Commodities Option NRGY NGAS GASP GBP 20171231  | NA/O NRGY GASP Call GBP 20171231 |
      | Forward.Forward |      | Commodities Forward NRGY NGAS GASP GBP 20171231 | NA/Fwd NRGY GASP GBP 20171231    |

  # DSB-2678's table turns CALL into Put. Its own example and Annex 5 give Call, and they are followed here.
  @case:com-names-of-a-multi-exotic @rule:COM-D-10a @rule:COM-D-11a
  Scenario: A multi-exotic option names its base product alone
    Given a Commodities.Option.Multi_Exotic_Option request with
      | BaseProduct      | AGRI       |
      | OptionType       | CALL       |
      | NotionalCurrency | EUR        |
      | ExpiryDate       | 2023-06-02 |
    When it is submitted
    Then the full name is Commodities Multi_Exotic_Option AGRI EUR 20230602
    And the short name is NA/O AGRI Call EUR 20230602
