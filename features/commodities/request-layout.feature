Feature: What a commodity request must hold
  Each template has its required keys and its lists of allowed values, and takes nothing else.
  N/A in a step means that the key is left out.
  More cases: commodity-templates/required-keys, commodity-templates/enumerations and
  commodity-templates/keys-case-and-types.

  @case:com-forward-delivery @rule:COM-V-01a
  Scenario: A forward is delivered in cash or physically, and never by election
    Given a Commodities.Forward.Non_Standard request with DeliveryType = PHYS
    When it is submitted with DeliveryType = OPTL
    Then it is refused

  @case:com-currency-required @rule:COM-V-01a
  Scenario: The currency is required
    Given a Commodities.Forward.Non_Standard request with NotionalCurrency = AUD
    When it is submitted with NotionalCurrency = N/A
    Then it is refused

  @case:com-any-transaction-type @rule:COM-V-01a
  Scenario: The transaction type need not fit the instrument
    Given a Commodities.Swap.Swap request with TransactionType = OPTN
    When it is submitted
    Then it is accepted with Attributes.TransactionType = OPTN

  @case:com-letter-case @rule:COM-V-01b
  Scenario: Letter case matters
    Given a Commodities.Forward.Non_Standard request with NotionalCurrency = AUD
    When it is submitted with NotionalCurrency = aud
    Then it is refused

  @case:com-type-without-style @rule:COM-V-16
  Scenario: An option type needs an exercise style
    Given a Commodities.Option.Non_Standard request with OptionType = CALL; OptionExerciseStyle = EURO
    When it is submitted with OptionExerciseStyle = N/A
    Then it is refused

  @case:com-gold-as-currency @rule:COM-V-01a
  Scenario: The DSB's list of currencies has the precious metals of ISO 4217
    Given a Commodities.Swap.Swap request with NotionalCurrency = XAU
    When it is submitted
    Then the record has Attributes.NotionalCurrency = XAU
