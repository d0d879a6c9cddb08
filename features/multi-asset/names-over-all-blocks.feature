Feature: The names of a multi-asset product
  The full name joins the term, the underliers, the commodity, the rates, the currencies and the expiry date, and
  says Multiple once for each kind of which there are several. The short name keeps only currencies and date.
  More cases: dsb-2678/other-examples, dsb-2678/other-names, dsb-1441/currency-slots and dsb-1441/repeated-name-parts.

  # DSB-2678 prints these two names without their request. The index and both legs each give Multiple Indices,
  # and both currencies give Multiple Currencies.
  @case:oth-names-of-many-underliers @rule:OTH-D-10a @rule:OTH-D-12a
  Scenario: An option on several of everything
    Given an Other.Option.Non_Standard request with
      | blocks                                               | Rates; Foreign_Exchange; Credit; Commodities |
      | ExpiryDate                                           | 2023-06-07                                   |
      | Rates.TermofContract.TermofContractValue             | 1                                            |
      | Rates.TermofContract.TermofContractUnit              | DAYS                                         |
      | Rates.NotionalCurrency                               | AUD                                          |
      | Rates.ReferenceRate                                  | [AUD-CPI; AUD-LIBOR-BBA]                     |
      | Rates.OtherNotionalCurrency                          | EUR                                          |
      | Rates.OtherLegReferenceRate                          | [USD-LIBOR-BBA; USD-LIBOR-LIBO]              |
      | Rates.OtherLegReferenceRateTermValue                 | 3                                            |
      | Rates.OtherLegReferenceRateTermUnit                  | MNTH                                         |
      | Foreign_Exchange.NotionalCurrency                    | EUR                                          |
      | Foreign_Exchange.OtherNotionalCurrency               | USD                                          |
      | Credit.Underlying.UnderlyingInstrumentISIN           | [DE0001848083; US87331AAB08]                 |
      | Credit.Underlying.UnderlyingInstrumentLEI            | [5493005BBCF84ICNQ550; 549300BZXZ66F6DTIF20] |
      | Credit.DebtSeniority                                 | N/A                                          |
      | Commodities.BaseProduct                              | ENVR > EMIS > EUAE                           |
      | Commodities.Underlying.UnderlyingInstrumentIndex     | [OTHER]                                      |
      | Commodities.Underlying.UnderlyingInstrumentIndexProp | [11423-BXRTGCUT]                             |
    When it is submitted
    Then the full name is Other Option Non_Standard 1 DAYS Multiple ISINs Multiple LEIs Multiple Indices ENVR EUAE Multiple Currencies 20230607
    And the short name is NA/O Oth Nstd Mlt Mlt 20230607

  @case:oth-names-of-one-block @rule:OTH-D-10a @rule:OTH-D-12a
  Scenario: A forward on one commodity index
    Given an Other.Forward.Non_Standard request with
      | blocks                                               | Commodities        |
      | ExpiryDate                                           | 2023-06-07         |
      | Commodities.NotionalCurrency                         | EUR                |
      | Commodities.BaseProduct                              | ENVR > EMIS > EUAE |
      | Commodities.Underlying.UnderlyingInstrumentIndexProp | [11423-BXRTGCUT]   |
    When it is submitted
    Then the full name is Other Forward Non_Standard BXRTGCUT ENVR EUAE EUR 20230607
    And the short name is NA/Fwd Oth Nstd EUR 20230607

  @case:oth-one-currency-in-two-blocks @rule:OTH-D-09
  Scenario: A currency that two blocks give is multiple, even if it is the same
    Given an Other.Option.Non_Standard request with
      | blocks                                 | Foreign_Exchange; Commodities |
      | ExpiryDate                             | 2023-06-07                    |
      | Foreign_Exchange.NotionalCurrency      | AUD                           |
      | Foreign_Exchange.OtherNotionalCurrency | EUR                           |
      | Commodities.NotionalCurrency           | AUD                           |
    When it is submitted
    Then the short name is NA/O Oth Nstd Mlt EUR 20230607

  @case:oth-multiple-said-once @rule:OTH-D-11
  Scenario: Two legs on several rates, and two currencies in two blocks, are each said once
    Given an Other.Option.Non_Standard request with
      | blocks                                   | Rates; Foreign_Exchange         |
      | ExpiryDate                               | 2023-06-07                      |
      | Rates.TermofContract.TermofContractValue | 5                               |
      | Rates.TermofContract.TermofContractUnit  | YEAR                            |
      | Rates.NotionalCurrency                   | AUD                             |
      | Rates.ReferenceRate                      | [AUD-CPI; AUD-LIBOR-BBA]        |
      | Rates.OtherNotionalCurrency              | USD                             |
      | Rates.OtherLegReferenceRate              | [USD-LIBOR-BBA; USD-LIBOR-LIBO] |
      | Rates.OtherLegReferenceRateTermValue     | 3                               |
      | Rates.OtherLegReferenceRateTermUnit      | MNTH                            |
      | Foreign_Exchange.NotionalCurrency        | EUR                             |
      | Foreign_Exchange.OtherNotionalCurrency   | GBP                             |
    When it is submitted
    Then the full name is Other Option Non_Standard 5 YEAR Multiple Indices Multiple Currencies 20230607
