Feature: The order of an FX product's currencies
  A pair is one instrument whichever currency is sent first, and its record has the two in alphabetical order. An
  option's type belongs to the first currency, so it turns when they are exchanged. A call on USD against EUR is
  recorded as a put on EUR against USD.
  More cases: annex-3/currency-order, annex-3/option-flip, annex-3/identity and annex-6-fx/option-flip.

  @case:fx-pair-call-becomes-put @rule:FX-N-03a
  Scenario: A call on dollars is a put on euros
    Given a Foreign_Exchange.Option.Vanilla_Option request with
      | NotionalCurrency      | USD  |
      | OtherNotionalCurrency | EUR  |
      | OptionType            | CALL |
    When it is submitted
    Then the record has
      | Attributes.NotionalCurrency (OTH-N-08)      | EUR  |
      | Attributes.OtherNotionalCurrency (OTH-N-08) | USD  |
      | Attributes.OptionType                       | PUTO |

  @case:fx-pair-in-order @rule:FX-N-03a
  Scenario: A pair that is in order keeps its type
    Given a Foreign_Exchange.Option.Vanilla_Option request with
      | NotionalCurrency      | EUR  |
      | OtherNotionalCurrency | USD  |
      | OptionType            | PUTO |
    When it is submitted
    Then the record has Attributes.OptionType = PUTO

  @case:fx-pair-one-identifier @rule:OTH-N-08
  Scenario: Both orders give one ISIN
    Given a Foreign_Exchange.Forward.Forward request with NotionalCurrency = USD; OtherNotionalCurrency = JPY
    And a second request with NotionalCurrency = JPY; OtherNotionalCurrency = USD
    When both are created
    Then they have the same identifier
    And the first record has Attributes.NotionalCurrency = JPY

  @case:fx-pair-upi-underliers @rule:FX-N-01
  Scenario: The underliers of a UPI request are the record's currencies
    Given a Foreign_Exchange.Forward.Forward.UPI request with UnderlierID = ZAR; OtherUnderlierID = USD
    When it is submitted
    Then the record has
      | Attributes.NotionalCurrency (OTH-N-08)      | USD     |
      | Attributes.OtherNotionalCurrency (OTH-N-08) | ZAR     |
      | Attributes.UnderlierID                      | N/A     |
      | Derived.UnderlierName (FX-D-09)             | USD ZAR |
