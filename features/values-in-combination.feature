# `dsb-conformance tables order` writes this file. Do not edit it.
Feature: Values in combination
  Each valid request joins the values of many rows, so that one call tries many rules. It has no expected
  value of its own: the judge rules on the reply. Each fault comes from the row that its id names, with that
  row's rule and message, and has one of these requests for its valid twin.

  Scenario Outline: A dense request gives the right record
    Given a <template> request with <inputs>
    When it is submitted
    Then the judge agrees with the reply

    @edition:2025-04 @edition:2025-05
    Examples:
      | template | case | rule | inputs |
      | Other.Forward.Non_Standard | combined-cbec7bfe | OTH-V-GEN-01 | ExpiryDate = 2018-04-23; DeliveryType = Non-Deliverable; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2010-01-20; Rates.NotionalCurrency = GBP; Rates.Underlying.ReferenceRate.ReferenceRate = [GBP-LIBOR-BBA; GBP-SONIA-COMPOUND]; Rates.Underlying.ReferenceRate.ReferenceRateTermValue = 999; Rates.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange.NotionalCurrency = GBP; Foreign_Exchange.OtherNotionalCurrency = JPY; Credit.UnderlyingInstrumentISIN = [DE0001848083]; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [CAC 40]; Equity.ReturnorPayoutTrigger = Contract for Difference (CFD); Commodities.Underlying.ReferenceRate = [OTHER]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT]; Commodities.BaseProduct = OTHC > NDLV; Commodities.TransactionType = DIFF; Commodities.FinalPriceType = IHSM; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD) |
      | Other.Forward.Non_Standard | combined-da1234a5 | OTH-V-GEN-01 | ExpiryDate = 2018-06-30; PriceMultiplier = 12.75; Rates = N/A; Foreign_Exchange.OtherNotionalCurrency = HKD; Foreign_Exchange.ReturnorPayoutTrigger = Contract for Difference (CFD); Foreign_Exchange.SettlementCurrency = HKD; Foreign_Exchange.PlaceofSettlement = "Taiwan, Province of China"; Credit.UnderlyingInstrumentISIN = [US92857WBQ24]; Credit.ReturnorPayoutTrigger = Spreadbets; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [MSCI EM USD; MSCI RUSSIA]; Commodities.NotionalCurrency = MRU; Commodities.Underlying.ReferenceRate = [Polyethylene Terephthalate - ICIS; PULP-ICE]; Commodities.BaseProduct = ENVR > EMIS > EUAA; Commodities.TransactionType = CRCK; Commodities.FinalPriceType = PLAT; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD) |
      | Other.Forward.Non_Standard.UPI | combined-2a04e3ea | OTH-V-GEN-01 | DeliveryType = Non-Deliverable; Rates.Underlying.UnderlierType.UnderlierIDSource = ISIN; Rates.Underlying.UnderlierType.UnderlierID = DE0001848083; Rates.Underlying.UnderlierType.ReferenceRateTermValue = N/A; Rates.Underlying.UnderlierType.ReferenceRateTermUnit = N/A; Rates.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange.UnderlierID = USD; Foreign_Exchange.OtherUnderlierID = INR; Foreign_Exchange.ReturnorPayoutTrigger = Contract for Difference (CFD); Credit.Underlying.UnderlierID = US92857WBQ24; Equity.Underlying.UnderlierType.UnderlierIDSource = EQIDX; Equity.Underlying.UnderlierType.UnderlierID = MSCI EM USD; Equity.ReturnorPayoutTrigger = Spreadbets; Commodities.Underlying.UnderlierType.UnderlierIDSource = PROP; Commodities.Underlying.UnderlierType.UnderlierID = 40076-DBLCMREU; Commodities.BaseProduct = AGRI > GROS > CORN; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD) |
      | Other.Option.Non_Standard | combined-21f6b988 | OTH-V-GEN-01 | OptionType = OPTL; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2024-06-20; Rates.ReferenceRate = [EUR-EURIBOR-Reuters; USD-SOFR-COMPOUND]; Rates.ReferenceRateTermValue = -7; Rates.ReferenceRateTermUnit = DAYS; Rates.OtherLegReferenceRate = [EUR-EURIBOR-Reuters; USD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 0; Rates.OtherLegReferenceRateTermUnit = YEAR; Foreign_Exchange.NotionalCurrency = USD; Foreign_Exchange.OtherNotionalCurrency = VES; Foreign_Exchange.SettlementCurrency = JPY; Foreign_Exchange.PlaceofSettlement = Nigeria; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentLEI = [OTHER]; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [KOSPI 200]; Equity.StrikePriceType.StrikePriceType = Yield; Equity.StrikePriceType.StrikePrice = 0; Equity.StrikePriceType.StrikePriceCurrency = N/A; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 11339-MLCIINKC]; Commodities.BaseProduct = FRGT > WETF > TNKR |
      | Other.Option.Non_Standard | combined-5d55b527 | OTH-V-GEN-01 | ExpiryDate = 2019-10-24; PriceMultiplier = 25; OptionType = PUTO; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Lookback; DeliveryType = Auction; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 1970-01-01; Rates.NotionalCurrency = VES; Rates.ReferenceRate = [GBP-LIBOR-BBA; EUR-EURIBOR-Reuters; AUD-CPI]; Rates.ReferenceRateTermValue = 999; Rates.OtherLegReferenceRate = [USD-SIFMA Municipal Swap Index]; Rates.OtherLegReferenceRateTermValue = -999; Rates.OtherLegReferenceRateTermUnit = WEEK; Foreign_Exchange.NotionalCurrency = CHF; Foreign_Exchange.OtherNotionalCurrency = JPY; Credit.Underlying.UnderlyingInstrumentISIN = [US92857WBQ24; US87331AAB08; DE0001848083]; Credit.Underlying.UnderlyingInstrumentLEI = [549300BZXZ66F6DTIF20; 5493005BBCF84ICNQ550]; Credit.DebtSeniority = N/A; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [NIKKEI 225 INDEX; MSCI RUSSIA; MSCI EM USD]; Equity.StrikePriceType.StrikePriceType = Basis Points; Equity.StrikePriceType.StrikePrice = 123456789012345000; Equity.StrikePriceType.StrikePriceCurrency = N/A; Commodities.Underlying.ReferenceRate = N/A; Commodities.Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11423-BXRTGCUT; 40076-DBLCMREU]; Commodities.BaseProduct = INDP > MFTG; Commodities.TransactionType = FUTR |
      | Other.Option.Non_Standard | combined-60fb6ad4 | OTH-V-GEN-01 | ExpiryDate = 2500-12-31; OptionType = PUTO; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Digital Barrier; DeliveryType = Elect at Exercise; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2026-05-15; Rates.NotionalCurrency = CNY; Rates.ReferenceRate = [USD-LIBOR-BBA; USD-LIBOR-LIBO]; Rates.ReferenceRateTermValue = 24; Rates.OtherNotionalCurrency = CHF; Rates.OtherLegReferenceRate = [USD-LIBOR-LIBO]; Rates.OtherLegReferenceRateTermValue = 3; Rates.OtherLegReferenceRateTermUnit = MNTH; Foreign_Exchange.NotionalCurrency = USD; Foreign_Exchange.OtherNotionalCurrency = JPY; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [ITRAXX EUROPE; CDX.NA.IG; ABX.HE.A]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 28; Credit.UnderlyingInstrumentIndexTermUnit = DAYS; Credit.UnderlyingCreditIndexSeries = 0; Credit.UnderlyingCreditIndexVersion = 0; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [KOSPI 200; MSCI EM USD]; Equity.StrikePriceType.StrikePrice = 0; Commodities.Underlying.ReferenceRate = [SILVER-COMEX; ZINC-LME CASH; GOLD-COMEX]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11339-MLCIINKC]; Commodities.BaseProduct = FRTL > UREA; Commodities.TransactionType = SWAP; Commodities.FinalPriceType = BLTC |
      | Other.Option.Non_Standard.UPI | combined-28b86a8e | OTH-V-GEN-01 | Rates.NotionalCurrency = USD; Rates.Underlying.ReferenceRateTermValue = 3; Rates.OtherNotionalCurrency = EUR; Rates.OtherLegUnderlying = {"OtherLegUnderlierIDSource":"FPML","OtherLegUnderlierID":"USD-SIFMA Municipal Swap Index","OtherLegReferenceRateTermValue":2,"OtherLegReferenceRateTermUnit":"WEEK"}; Foreign_Exchange.UnderlierID = USD; Foreign_Exchange.OtherUnderlierID = CHF; Foreign_Exchange.SettlementCurrency = EUR; Foreign_Exchange.PlaceofSettlement = Brazil; Credit.Underlying.UnderlierType.UnderlierIDSource = CRIDX; Credit.Underlying.UnderlierType.UnderlierID = ITRAXX EUROPE SENIOR FINANCIALS; Credit.Underlying.UnderlierType.DebtSeniority = N/A; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermValue = 5; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.Underlying.UnderlierType.UnderlyingCreditIndexSeries = 1; Credit.Underlying.UnderlierType.UnderlyingCreditIndexVersion = 999; Equity.Underlying.UnderlierType.UnderlierIDSource = EQIDX; Equity.Underlying.UnderlierType.UnderlierID = MSCI RUSSIA; Commodities.NotionalCurrency = EUR; Commodities.Underlying.UnderlierType.UnderlierIDSource = PROP; Commodities.Underlying.UnderlierType.UnderlierID = 11423-BXII10UE; Commodities.BaseProduct = OTHC > NDLV |
      | Other.Other.Non_Standard | combined-252534ec | OTH-V-GEN-01 | ExpiryDate = 2034-01-05; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 1970-01-01; Rates.NotionalCurrency = DKK; Rates.ReferenceRate = [GBP-LIBOR-BBA; EUR-EURIBOR-Reuters; AUD-CPI]; Rates.ReferenceRateTermValue = 999; Rates.ReferenceRateTermUnit = YEAR; Rates.OtherLegReferenceRate = [USD-LIBOR-LIBO; USD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = -999; Rates.OtherLegReferenceRateTermUnit = DAYS; Foreign_Exchange.NotionalCurrency = NOK; Foreign_Exchange.OtherNotionalCurrency = DKK; Foreign_Exchange.SettlementCurrency = GBP; Foreign_Exchange.PlaceofSettlement = Namibia; Credit.Underlying.UnderlyingInstrumentISIN = [DE0001848083; US87331AAB08]; Credit.DebtSeniority = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [KOSPI 200; CAC 40]; Equity.StrikePriceType = {"StrikePriceType":"Percentage","StrikePrice":0}; Commodities.Underlying.ReferenceRate = N/A; Commodities.Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11423-BXRTGCUT]; Commodities.BaseProduct = METL > NPRM > ZINC; Commodities.TransactionType = OTHR; Commodities.FinalPriceType = GBCL; Commodities.OtherNotionalCurrency = NOK; OptionType = PUTO; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Lookback |
      | Other.Other.Non_Standard | combined-6bdf7de6 | OTH-V-GEN-01 | ExpiryDate = 2029-03-02; PriceMultiplier = 0.0001; DeliveryType = Elect at Settlement; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2017-08-20; Rates.NotionalCurrency = STN; Rates.ReferenceRate = [GBP-SONIA-COMPOUND]; Rates.ReferenceRateTermValue = 1; Rates.ReferenceRateTermUnit = YEAR; Rates.OtherLegReferenceRate = [AUD-LIBOR-BBA; GBP-LIBOR-BBA; USD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 7; Rates.OtherLegReferenceRateTermUnit = DAYS; Rates.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange.NotionalCurrency = STN; Foreign_Exchange.OtherNotionalCurrency = MRU; Foreign_Exchange.ReturnorPayoutTrigger = Contract for Difference (CFD); Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentLEI = [549300BZXZ66F6DTIF20; OTHER; 5493005BBCF84ICNQ550]; Credit.DebtSeniority = N/A; Credit.ReturnorPayoutTrigger = Total Return; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [MSCI EM USD]; Equity.ReturnorPayoutTrigger = Price; Equity.StrikePriceType = {"StrikePriceType":"Yield","StrikePrice":0.1234567891}; Commodities.NotionalCurrency = AUD; Commodities.Underlying.ReferenceRate.ReferenceRate = [COAL-ARA-EEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [GOLD-COMEX]; Commodities.BaseProduct = PAPR > NSPT; Commodities.TransactionType = MINI; Commodities.FinalPriceType = IHSM; Commodities.OtherBaseProduct = AGRI > SOFT > CCOA; Commodities.ReturnorPayoutTrigger = Forward price of underlying instrument |
      | Other.Other.Non_Standard | combined-b9d91bf7 | OTH-V-GEN-01 | ExpiryDate = 2039-11-30; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2029-01-31; Rates.TermofContract.ExpiryDateAdjusted = false; Rates.TermofContract.TenorCalculationMethod = ESMA; Rates.ReferenceRate = [AUD-LIBOR-BBA]; Rates.ReferenceRateTermValue = 3; Rates.ReferenceRateTermUnit = DAYS; Rates.OtherNotionalCurrency = AUD; Rates.OtherLegReferenceRate = [AED-EBOR-Reuters]; Rates.OtherLegReferenceRateTermValue = 3; Rates.OtherLegReferenceRateTermUnit = DAYS; Foreign_Exchange.NotionalCurrency = MRU; Foreign_Exchange.SettlementCurrency = USD; Foreign_Exchange.PlaceofSettlement = Singapore; Foreign_Exchange.ReturnorPayoutTrigger = Forward price of underlying instrument; Credit.Underlying.UnderlyingInstrumentISIN = [DE0001848083]; Credit.DebtSeniority = SBOD; Equity.Underlying.UnderlyingInstrumentIndex = [MSCI EM USD]; Equity.Underlying.UnderlyingInstrumentIndexProp = [34810-JP16LMO]; Equity.StrikePriceType = {"StrikePriceType":"Monetary Value","StrikePrice":123456789012345000,"StrikePriceCurrency":"GBP"}; Equity.ReturnorPayoutTrigger = Forward price of underlying instrument; Commodities.Underlying.ReferenceRate.ReferenceRate = [AGRI-CORN-CBOT; AGRI-WHEAT-CBOT; OIL-BRENT/BFOE-ARGUS CRUDE]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [COPPER-LME CASH; LEAD-LME CASH; SILVER-COMEX]; Commodities.Underlying.UnderlyingInstrumentIndex = [OTHER]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC; 11339-MLCIINKC; 11423-BXRTGCUT]; Commodities.BaseProduct = AGRI > GROS > OTHR; Commodities.TransactionType = SWAP; Commodities.ReturnorPayoutTrigger = Total Return; Commodities.OtherBaseProduct = METL > NPRM > OTHR; Commodities.OtherNotionalCurrency = USD; OptionType = CALL; OptionExerciseStyle = EURO; ValuationMethodorTrigger = Asian |
      | Other.Other.Non_Standard | combined-baec05e1 | OTH-V-GEN-01 | ExpiryDate = 1970-01-01; DeliveryType = Auction; Rates.TermofContract.TermofContractUnit = MNTH; Rates.NotionalCurrency = GBP; Rates.ReferenceRate = [AUD-LIBOR-BBA]; Rates.ReferenceRateTermValue = 1; Rates.ReferenceRateTermUnit = DAYS; Rates.OtherLegReferenceRate = [AUD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 0; Rates.OtherLegReferenceRateTermUnit = DAYS; Foreign_Exchange.NotionalCurrency = TRY; Foreign_Exchange.OtherNotionalCurrency = GBP; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentLEI = [549300BZXZ66F6DTIF20]; Credit.Underlying.UnderlyingInstrumentIndex = [ITRAXX EUROPE]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = -24; Credit.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.UnderlyingCreditIndexSeries = 1; Credit.UnderlyingCreditIndexVersion = 1; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [FTSE 100 INDEX]; Equity.ReturnorPayoutTrigger = Variance; Equity.StrikePriceType = {"StrikePriceType":"Yield","StrikePrice":-9.9999999999}; Commodities.Underlying.ReferenceRate.ReferenceRate = [SILVER-COMEX; GOLD-COMEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [OIL-WTI-NYMEX; COAL-ARA-EEX; NATURAL GAS-NYMEX]; Commodities.BaseProduct = OTHR; Commodities.TransactionType = TAPO; Commodities.FinalPriceType = BLTC; Commodities.OtherBaseProduct = OEST; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD); OptionExerciseStyle = AMER; OptionType = CALL; ValuationMethodorTrigger = Barrier |
      | Other.Other.Non_Standard.UPI | combined-3f7e7586 | OTH-V-GEN-01 | DeliveryType = Elect at Settlement; Rates.Underlying.ReferenceRateTermValue = 5; Rates.Underlying.ReferenceRateTermUnit = WEEK; Rates.OtherLegUnderlying = {"OtherLegUnderlierIDSource":"FPML","OtherLegUnderlierID":"EUR-EURIBOR-Reuters","OtherLegReferenceRateTermValue":1,"OtherLegReferenceRateTermUnit":"MNTH"}; Foreign_Exchange.ReturnorPayoutTrigger = Spreadbets; Credit.Underlying.UnderlierType.UnderlierIDSource = CRIDX; Credit.Underlying.UnderlierType.UnderlierID = ABX.HE.A; Credit.Underlying.UnderlierType.DebtSeniority = N/A; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermValue = 5; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.Underlying.UnderlierType.UnderlyingCreditIndexSeries = 999; Credit.Underlying.UnderlierType.UnderlyingCreditIndexVersion = 5; Credit.ReturnorPayoutTrigger = Other; Equity.Underlying.UnderlierType.UnderlierIDSource = EQIDX; Equity.Underlying.UnderlierType.UnderlierID = MSCI EM USD; Equity.ReturnorPayoutTrigger = Total Return; Commodities.NotionalCurrency = CHF; Commodities.Underlying.UnderlierType.UnderlierID = LEAD-LME CASH; Commodities.BaseProduct = AGRI > GROS > OTHR; Commodities.ReturnorPayoutTrigger = Total Return; Commodities.OtherBaseProduct = METL > PRME > OTHR; Commodities.OtherNotionalCurrency = USD; Commodities.OtherUnderlying = {"OtherUnderlierIDSource":"COMM","OtherUnderlierID":"SILVER-COMEX"}; ValuationMethodorTrigger = Asian; OptionType = CALL; OptionExerciseStyle = BERM |
      | Other.Swap.Non_Standard | combined-14c3819b | OTH-V-GEN-01 | ExpiryDate = 2035-12-01; PriceMultiplier = 10.0; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2030-01-01; Rates.NotionalCurrency = JPY; Rates.ReferenceRate = [GBP-LIBOR-BBA; EUR-EURIBOR-Reuters; AUD-CPI]; Rates.ReferenceRateTermValue = 0; Rates.ReferenceRateTermUnit = DAYS; Rates.OtherNotionalCurrency = GBP; Rates.OtherLegReferenceRate = [GBP-LIBOR-BBA; AUD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 120; Rates.OtherLegReferenceRateTermUnit = MNTH; Foreign_Exchange.NotionalCurrency = AUD; Foreign_Exchange.OtherNotionalCurrency = CNY; Foreign_Exchange.SettlementCurrency = CNY; Foreign_Exchange.PlaceofSettlement = China; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [iBoxx EUR CoCo; ITRAXX EUROPE]; Credit.Underlying.UnderlyingInstrumentIndexProp = [11423-BXII10UE; 11423-BCRICSTI]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 999; Credit.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.UnderlyingCreditIndexSeries = 1; Credit.UnderlyingCreditIndexVersion = 1; Equity.Underlying.UnderlyingInstrumentISIN = [DE0001848083]; Equity.Underlying.UnderlyingInstrumentIndex = [CAC 40; KOSPI 200]; Equity.ReturnorPayoutTrigger = Volatility; Commodities.NotionalCurrency = USD; Commodities.Underlying.ReferenceRate.ReferenceRate = [AGRI-WHEAT-CBOT; AGRI-CORN-CBOT; AGRI-CANOLA-ICE]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [NATURAL GAS-NYMEX; NATURAL GAS-CHICAGO CITYGATES-DAY AHEAD-ICE]; Commodities.BaseProduct = AGRI > GROS > FWHT; Commodities.TransactionType = CRCK; Commodities.FinalPriceType = ARGM; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD); Commodities.OtherNotionalCurrency = EUR; Commodities.OtherBaseProduct = NRGY > NGAS > TTFG |
      | Other.Swap.Non_Standard | combined-94ba7917 | OTH-V-GEN-01 | ExpiryDate = 2083-06-10; DeliveryType = Physical; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2031-06-19; Rates.NotionalCurrency = NZD; Rates.ReferenceRate = [USD-LIBOR-LIBO]; Rates.ReferenceRateTermValue = 31; Rates.ReferenceRateTermUnit = DAYS; Rates.OtherLegReferenceRate = [USD-LIBOR-BBA; USD-SOFR-COMPOUND]; Rates.OtherLegReferenceRateTermValue = 1; Rates.OtherLegReferenceRateTermUnit = YEAR; Foreign_Exchange.NotionalCurrency = JPY; Foreign_Exchange.OtherNotionalCurrency = SEK; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentLEI = [549300BZXZ66F6DTIF20; OTHER; 5493005BBCF84ICNQ550]; Credit.DebtSeniority = N/A; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [NIKKEI 225 INDEX]; Equity.ReturnorPayoutTrigger = Other; Commodities.NotionalCurrency = VES; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [COAL-ARA-EEX]; Commodities.BaseProduct = METL > NPRM > TINN; Commodities.FinalPriceType = PLAT; Commodities.OtherBaseProduct = FRGT > WETF > TNKR; Commodities.OtherNotionalCurrency = AED |
      | Other.Swap.Non_Standard | combined-c68c0b18 | OTH-V-GEN-01 | ExpiryDate = 2018-04-23; Rates.ReferenceRate = [GBP-SONIA-COMPOUND]; Foreign_Exchange.NotionalCurrency = ZAR; Foreign_Exchange.OtherNotionalCurrency = AUD; Foreign_Exchange.SettlementCurrency = ZAR; Foreign_Exchange.PlaceofSettlement = Guinea; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [CDX.NA.IG]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 6; Credit.UnderlyingInstrumentIndexTermUnit = WEEK; Credit.UnderlyingCreditIndexSeries = 1; Credit.UnderlyingCreditIndexVersion = 1; Equity.Underlying.UnderlyingInstrumentIndex = [KOSPI 200; CAC 40]; Equity.ReturnorPayoutTrigger = Dividend; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [COAL-ARA-EEX]; Commodities.BaseProduct = ENVR > EMIS > EUAE; Commodities.TransactionType = ORIT; Commodities.OtherBaseProduct = METL > PRME > GOLD |
      | Other.Swap.Non_Standard.UPI | combined-3f69a9a5 | OTH-V-GEN-01 | DeliveryType = Physical; Rates.NotionalCurrency = GBP; Rates.Underlying.UnderlierIDSource = N/A; Rates.Underlying.UnderlierID = N/A; Rates.Underlying.ReferenceRateTermValue = N/A; Rates.Underlying.ReferenceRateTermUnit = N/A; Rates.Underlying.Basket = {}; Rates.OtherLegUnderlying = {"OtherLegUnderlierIDSource":"FPML","OtherLegUnderlierID":"USD-LIBOR-BBA","OtherLegReferenceRateTermValue":6,"OtherLegReferenceRateTermUnit":"MNTH"}; Foreign_Exchange.UnderlierID = SEK; Foreign_Exchange.OtherUnderlierID = NOK; Credit.Underlying.UnderlierType.UnderlierIDSource = PROP; Credit.Underlying.UnderlierType.UnderlierID = 11423-BCRICSTI; Credit.Underlying.UnderlierType.DebtSeniority = N/A; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermValue = 5; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.Underlying.UnderlierType.UnderlyingCreditIndexSeries = 0; Credit.Underlying.UnderlierType.UnderlyingCreditIndexVersion = 0; Equity.Underlying.UnderlierType.UnderlierIDSource = EQIDX; Equity.Underlying.UnderlierType.UnderlierID = CAC 40; Equity.ReturnorPayoutTrigger = Dividend; Commodities.NotionalCurrency = JPY; Commodities.Underlying.UnderlierType = N/A; Commodities.Underlying.Basket = {}; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD); Commodities.OtherNotionalCurrency = EUR; Commodities.OtherBaseProduct = NRGY > COAL; Commodities.OtherUnderlying = {"OtherUnderlierIDSource":"COMM","OtherUnderlierID":"ZINC-LME CASH"} |

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | template | case | rule | inputs |
      | Commodities.Forward.Forward | combined-1ca35c98 | COM-V-01a | ExpiryDate = 2017-12-31; PriceMultiplier = 12.125; NotionalCurrency = GBP; BaseProduct = POLY > PLST; ReferenceRate = NATURAL GAS-NYMEX; TransactionType = MINI; FinalPriceType = IHSM |
      | Commodities.Forward.Forward.UPI | combined-6c38567c | COM-V-01b | UnderlierID = Polyethylene Terephthalate - ICIS |
      | Commodities.Forward.Multi_Exotic_Forward | combined-ba482be9 | COM-V-01a | PriceMultiplier = 0.5; BaseProduct = MCEX; ReturnorPayoutTrigger = Contract for Difference (CFD); TransactionType = OTHR |
      | Commodities.Forward.Multi_Exotic_Forward | combined-bd4726b1 | COM-V-01a | ExpiryDate = 2021-08-27; PriceMultiplier = N/A; BaseProduct = PAPR; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 11423-BXRTGCUT]; TransactionType = TAPO; FinalPriceType = EXOF |
      | Commodities.Forward.Multi_Exotic_Forward | combined-c01d987a | COM-V-01a | ExpiryDate = 2038-02-26; PriceMultiplier = 100.0; NotionalCurrency = ZAR; Underlying.ReferenceRate = [SILVER-COMEX; AGRI-WHEAT-CBOT; SILVER-COMEX]; Underlying.UnderlyingInstrumentIndex = [OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU; 11339-MLCIINKC; 11423-BXRTGCUT]; TransactionType = DIFF; FinalPriceType = GBCL |
      | Commodities.Forward.Non_Standard | combined-99db1fa1 | COM-V-01a | ExpiryDate = 1970-01-01; PriceMultiplier = 1000; NotionalCurrency = AUD; BaseProduct = FRGT > CSHP; Underlying.ReferenceRate = [SILVER-COMEX; AGRI-WHEAT-CBOT; GOLD-COMEX]; Underlying.UnderlyingInstrumentIndex = [OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU; 11339-MLCIINKC; 11423-BXRTGCUT]; DeliveryType = PHYS; TransactionType = OTCT; FinalPriceType = ARGM |
      | Commodities.Forward.Non_Standard.UPI | combined-ab03c728 | COM-V-01b | NotionalCurrency = CHF; BaseProduct = MCEX; Underlying.UnderlierType.UnderlierIDSource = COIDX; Underlying.UnderlierType.UnderlierID = OTHER; DeliveryType = PHYS |
      | Commodities.Forward.Single_Index | combined-37a98cf6 | COM-V-01b | ExpiryDate = 1970-01-01; PriceMultiplier = N/A; NotionalCurrency = SGD; BaseProduct = OTHC; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = 11423-BXRTGCUT; DeliveryType = PHYS; TransactionType = ORIT; FinalPriceType = EXOF |
      | Commodities.Forward.Single_Index.UPI | combined-8ddec3bc | COM-V-01b | BaseProduct = INFL |
      | Commodities.Option.Multi_Exotic_Option | combined-105cda3e | COM-V-01a | ExpiryDate = 2028-02-29; PriceMultiplier = N/A; NotionalCurrency = RON; BaseProduct = FRGT; Underlying.ReferenceRate = [OIL-WTI-NYMEX; OIL-BRENT/BFOE-PLATTS MARKETWIRE; OIL-BRENT/BFOE-ARGUS CRUDE]; Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCI-MR total return (EUR) with 110 bps cost]; OptionType = PUTO; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Other; DeliveryType = OPTL; TransactionType = OTHR; FinalPriceType = BLTC |
      | Commodities.Option.Multi_Exotic_Option | combined-7b83889b | COM-V-01a | ExpiryDate = 2033-01-02; PriceMultiplier = 11; NotionalCurrency = SEK; BaseProduct = PAPR; Underlying.ReferenceRate = [COPPER-LME CASH; GOLD-COMEX; GOLD-COMEX; SILVER-COMEX]; Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC; 11423-BXRTGCUT; 11423-BXRTGCUT; 40076-DBLCMREU]; Underlying.UnderlyingInstrumentIndex = [OTHER]; OptionType = PUTO; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Digital Barrier; DeliveryType = OPTL; TransactionType = ORIT; FinalPriceType = ARGM |
      | Commodities.Option.Multi_Exotic_Option | combined-820c016a | COM-V-01a | ExpiryDate = 2030-03-01; PriceMultiplier = 20; NotionalCurrency = STN; Underlying.ReferenceRate = [GOLD-COMEX; SILVER-COMEX; COPPER-LME CASH; GOLD-COMEX]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU; 11423-BXRTGCUT; 11339-MLCIINKC]; Underlying.UnderlyingInstrumentIndex = [OTHER]; OptionType = OPTL; FinalPriceType = IHSM |
      | Commodities.Option.Multi_Exotic_Option | combined-9d5000fa | COM-V-01a | ExpiryDate = 1999-12-31; PriceMultiplier = N/A; NotionalCurrency = CZK; BaseProduct = NRGY; Underlying.ReferenceRate = [OTHER; OTHER]; OptionType = PUTO; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Asian; TransactionType = MINI; FinalPriceType = PLAT |
      | Commodities.Option.Multi_Exotic_Option | combined-f3704f93 | COM-V-01a | ExpiryDate = 2036-07-31; PriceMultiplier = 25; BaseProduct = POLY; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 11423-BXRTGCUT]; ValuationMethodorTrigger = Digital (Binary); TransactionType = TAPO; FinalPriceType = GBCL |
      | Commodities.Option.Multi_Exotic_Option.UPI | combined-3ad9b5c1 | COM-V-01b | BaseProduct = AGRI; ValuationMethodorTrigger = Other |
      | Commodities.Option.Non_Standard | combined-3c12899a | COM-V-01a | ExpiryDate = 2029-10-31; PriceMultiplier = 3; NotionalCurrency = DKK; BaseProduct = POLY > PLST; Underlying.ReferenceRate = [ZINC-LME CASH; Polyethylene Terephthalate - ICIS; PULP-ICE]; Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11423-BXII10UE; 11339-MLCIINKC]; OptionType = N/A; OptionExerciseStyle = N/A; ValuationMethodorTrigger = Other Path Dependent; TransactionType = OTHR; FinalPriceType = IHSM |
      | Commodities.Option.Non_Standard | combined-6de6b6ce | COM-V-01a | ExpiryDate = 1970-01-01; NotionalCurrency = TWD; BaseProduct = FRGT > DRYF > DBCR; Underlying.ReferenceRate = [GOLD-COMEX] |
      | Commodities.Option.Non_Standard.UPI | combined-22da17f0 | COM-V-01b | NotionalCurrency = ZAR; BaseProduct = MCEX; Underlying.UnderlierType = N/A; Underlying.Basket = {}; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Barrier; DeliveryType = PHYS |
      | Commodities.Option.Non_Standard.UPI | combined-6afb6152 | COM-V-01b | Underlying.UnderlierType.UnderlierIDSource = PROP; Underlying.UnderlierType.UnderlierID = 11423-BXII10UE; OptionType = N/A; OptionExerciseStyle = N/A; ValuationMethodorTrigger = Lookback; DeliveryType = OPTL |
      | Commodities.Option.Option | combined-7a95fefa | COM-V-01a | ExpiryDate = 1970-01-01; PriceMultiplier = 0.0001; NotionalCurrency = GBP; BaseProduct = PAPR > PULP; ReferenceRate = OIL-BRENT/BFOE-ARGUS CRUDE; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Digital (Binary); DeliveryType = PHYS; TransactionType = FUTR; FinalPriceType = ARGM |
      | Commodities.Option.Option.UPI | combined-43a4ff63 | COM-V-01b | BaseProduct = ENVR > EMIS > EUAA; UnderlierID = COAL-ARA-EEX; OptionType = OPTL; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Digital Barrier; DeliveryType = PHYS |
      | Commodities.Option.Single_Index | combined-0b8aeafd | COM-V-01b | ExpiryDate = 2100-03-01; PriceMultiplier = N/A; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = 11423-BXII10UE |
      | Commodities.Option.Single_Index | combined-21c1a76b | COM-V-01b | NotionalCurrency = NZD; BaseProduct = METL; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = 40076-DBLCMREU; OptionType = PUTO; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Digital (Binary); DeliveryType = PHYS; TransactionType = DIFF; FinalPriceType = BLTC |
      | Commodities.Option.Single_Index | combined-79461a94 | COM-V-01b | ExpiryDate = 2018-06-30; PriceMultiplier = 0.5; NotionalCurrency = STN; BaseProduct = OEST; OptionType = OPTL; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Other Path Dependent; DeliveryType = OPTL; TransactionType = SWAP; FinalPriceType = ARGM |
      | Commodities.Option.Single_Index.UPI | combined-d083a307 | COM-V-01b | BaseProduct = FRTL; Underlying.UnderlierIDSource = PROP; Underlying.UnderlierID = 11339-MLCIINKC; OptionType = PUTO; ValuationMethodorTrigger = Asian; DeliveryType = PHYS |
      | Commodities.Swap.Basis_Swap | combined-1adb32da | COM-V-01a | ExpiryDate = 2038-05-31; NotionalCurrency = ISK; BaseProduct = ENVR > EMIS > CERE; OtherBaseProduct = PAPR > PULP; ReferenceRate = Polyethylene Terephthalate - ICIS; OtherReferenceRate = OIL-BRENT/BFOE-PLATTS MARKETWIRE; DeliveryType = PHYS; TransactionType = MINI; FinalPriceType = BLTC |
      | Commodities.Swap.Basis_Swap | combined-553234b6 | COM-V-01a | ExpiryDate = 2000-02-29; PriceMultiplier = 1.5; NotionalCurrency = JPY; BaseProduct = NRGY > NGAS > GASP; OtherBaseProduct = INFL; ReferenceRate = NATURAL GAS-NYMEX; OtherReferenceRate = NATURAL GAS-NYMEX; ReturnorPayoutTrigger = Total Return; DeliveryType = OPTL; TransactionType = CRCK; FinalPriceType = GBCL |
      | Commodities.Swap.Basis_Swap | combined-a6e297f5 | COM-V-01a | ExpiryDate = 2030-12-01; PriceMultiplier = N/A; NotionalCurrency = AED; BaseProduct = NRGY > OILP > WTIO; OtherBaseProduct = NRGY > OILP > BRNT; ReferenceRate = OIL-BRENT/BFOE-PLATTS MARKETWIRE; OtherReferenceRate = SILVER-COMEX; TransactionType = OTCT |
      | Commodities.Swap.Basis_Swap | combined-b1ad66af | COM-V-01a | ExpiryDate = 1970-01-01; PriceMultiplier = 4; NotionalCurrency = KRW; BaseProduct = FRTL > AMMO; OtherBaseProduct = OTHC > DLVR; OtherReferenceRate = OIL-BRENT/BFOE-ARGUS CRUDE; ReturnorPayoutTrigger = Total Return |
      | Commodities.Swap.Basis_Swap | combined-b48f4f97 | COM-V-01a | ExpiryDate = 2500-12-31; PriceMultiplier = 0.000731; NotionalCurrency = USD; BaseProduct = METL > NPRM > ZINC; OtherBaseProduct = AGRI > GROS > FWHT; ReferenceRate = NATURAL GAS-CHICAGO CITYGATES-DAY AHEAD-ICE; OtherReferenceRate = ZINC-LME CASH; ReturnorPayoutTrigger = Total Return; DeliveryType = PHYS; TransactionType = DIFF; FinalPriceType = PLAT |
      | Commodities.Swap.Basis_Swap | combined-b496a919 | COM-V-01a | ExpiryDate = 2035-03-06; PriceMultiplier = 7; NotionalCurrency = VES; BaseProduct = FRGT > DRYF > DBCR; OtherBaseProduct = OTHR; OtherReferenceRate = NATURAL GAS-CHICAGO CITYGATES-DAY AHEAD-ICE; DeliveryType = OPTL; TransactionType = OTHR; FinalPriceType = EXOF |
      | Commodities.Swap.Basis_Swap | combined-b9b254d6 | COM-V-01a | ExpiryDate = 2035-04-30; BaseProduct = INDP > CSTR; OtherBaseProduct = OEST; ReferenceRate = ZINC-LME CASH; DeliveryType = PHYS; TransactionType = OPTN; FinalPriceType = IHSM |
      | Commodities.Swap.Multi_Exotic_Swap | combined-681ab04b | COM-V-01a | ExpiryDate = 2037-02-28; PriceMultiplier = N/A; NotionalCurrency = PLN; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 11423-BXRTGCUT]; ReturnorPayoutTrigger = Total Return; TransactionType = OTCT; FinalPriceType = BLTC |
      | Commodities.Swap.Multi_Exotic_Swap | combined-c57aff9c | COM-V-01a | ExpiryDate = 2018-06-30; PriceMultiplier = 2.5; NotionalCurrency = MRU; BaseProduct = MCEX; Underlying.ReferenceRate = [SILVER-COMEX; AGRI-WHEAT-CBOT; SILVER-COMEX]; Underlying.UnderlyingInstrumentIndex = [OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU; 11339-MLCIINKC; 11423-BXRTGCUT]; ReturnorPayoutTrigger = Total Return; DeliveryType = OPTL; TransactionType = TAPO; FinalPriceType = GBCL |
      | Commodities.Swap.Multi_Exotic_Swap | combined-d3ca740f | COM-V-01a | ExpiryDate = 2034-04-03; PriceMultiplier = N/A; NotionalCurrency = HUF; BaseProduct = OEST; Underlying.ReferenceRate = [GOLD-COMEX; GOLD-COMEX]; TransactionType = DIFF; FinalPriceType = IHSM |
      | Commodities.Swap.Non_Standard | combined-2e03caa7 | COM-V-01a | ExpiryDate = 2023-06-07; PriceMultiplier = 8; NotionalCurrency = AUD; BaseProduct = AGRI > SOFT > ROBU; Underlying.ReferenceRate.ReferenceRate = [LEAD-LME CASH; AGRI-CORN-CBOT; COAL-ARA-EEX]; Underlying.ReferenceRate.OtherReferenceRate = [GOLD-COMEX; ZINC-LME CASH; OIL-WTI-NYMEX]; Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC; 40076-DBLCMREU]; TransactionType = TAPO; FinalPriceType = EXOF; OtherBaseProduct = ENVR > EMIS > CERE |
      | Commodities.Swap.Non_Standard | combined-5475aad8 | COM-V-01a | ExpiryDate = 2040-10-01; NotionalCurrency = HKD; Underlying.ReferenceRate.OtherReferenceRate = [BARLEY-ICE]; TransactionType = CRCK; FinalPriceType = ARGM; OtherBaseProduct = AGRI > SOFT > CCOA |
      | Commodities.Swap.Non_Standard | combined-d1b40a60 | COM-V-01a | ExpiryDate = 2018-06-30; PriceMultiplier = 0.25; NotionalCurrency = STN; BaseProduct = AGRI > GRIN > MWHT; Underlying.ReferenceRate.ReferenceRate = [AGRI-WHEAT-CBOT; BARLEY-ICE]; Underlying.ReferenceRate.OtherReferenceRate = [COAL-ARA-EEX]; Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC]; TransactionType = ORIT; OtherNotionalCurrency = MRU; OtherBaseProduct = NRGY > OILP > WTIO |
      | Commodities.Swap.Non_Standard | combined-ef235620 | COM-V-01a | ExpiryDate = 2036-04-30; NotionalCurrency = BRL; BaseProduct = FRTL > DAPH; Underlying.ReferenceRate.ReferenceRate = [COAL-ARA-EEX; LEAD-LME CASH; AGRI-CORN-CBOT]; Underlying.ReferenceRate.OtherReferenceRate = [ZINC-LME CASH; GOLD-COMEX; OIL-WTI-NYMEX]; Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11339-MLCIINKC]; ReturnorPayoutTrigger = Total Return; DeliveryType = OPTL; TransactionType = MINI; FinalPriceType = BLTC; OtherNotionalCurrency = USD; OtherBaseProduct = FRGT > WETF > TNKR |
      | Commodities.Swap.Non_Standard | combined-f3a4986e | COM-V-01a | ExpiryDate = 2018-08-20; PriceMultiplier = 0.01; BaseProduct = METL > PRME > PTNM; FinalPriceType = PLAT; OtherNotionalCurrency = VES |
      | Commodities.Swap.Non_Standard | combined-f8b49b57 | COM-V-01a | ExpiryDate = 2029-09-09; PriceMultiplier = 1.000001; BaseProduct = AGRI > GROS > OTHR; Underlying.ReferenceRate.ReferenceRate = [AGRI-CORN-CBOT; AGRI-WHEAT-CBOT; OIL-BRENT/BFOE-ARGUS CRUDE]; Underlying.ReferenceRate.OtherReferenceRate = [COPPER-LME CASH; LEAD-LME CASH; SILVER-COMEX]; Underlying.UnderlyingInstrumentIndex = [OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC; 11339-MLCIINKC; 11423-BXRTGCUT]; ReturnorPayoutTrigger = Total Return; TransactionType = FUTR; FinalPriceType = GBCL; OtherBaseProduct = METL > NPRM > OTHR; OtherNotionalCurrency = JPY |
      | Commodities.Swap.Non_Standard | combined-fef541ac | COM-V-01a | ExpiryDate = 2031-11-15; PriceMultiplier = 10; Underlying.ReferenceRate.ReferenceRate = [AGRI-CANOLA-ICE; BARLEY-ICE]; Underlying.ReferenceRate.OtherReferenceRate = [COPPER-LME CASH; ZINC-LME CASH]; TransactionType = OTCT; FinalPriceType = PLAT; OtherNotionalCurrency = USD; OtherBaseProduct = NRGY > NGAS > GASP |
      | Commodities.Swap.Non_Standard.UPI | combined-105d90ca | COM-V-01b | NotionalCurrency = USD; BaseProduct = AGRI > GROS > CORN; Underlying.UnderlierType.UnderlierID = AGRI-CORN-CBOT; OtherNotionalCurrency = EUR; OtherBaseProduct = NRGY > COAL; OtherUnderlying = {"OtherUnderlierIDSource":"COMM","OtherUnderlierID":"COAL-ARA-EEX"} |
      | Commodities.Swap.Single_Index | combined-40f37432 | COM-V-01b | ExpiryDate = 2032-11-05; PriceMultiplier = 10; NotionalCurrency = JPY; BaseProduct = POLY; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = 40076-DBLCI-MR total return (EUR) with 110 bps cost; ReturnorPayoutTrigger = Total Return; DeliveryType = PHYS; TransactionType = TAPO; FinalPriceType = PLAT |
      | Commodities.Swap.Single_Index.UPI | combined-e7d352c1 | COM-V-01b | BaseProduct = INDP; Underlying.UnderlierIDSource = PROP; Underlying.UnderlierID = 11423-BXRTGCUT; ReturnorPayoutTrigger = Total Return; DeliveryType = OPTL |
      | Commodities.Swap.Swap | combined-f4f31794 | COM-V-01a | ExpiryDate = 1970-01-01; PriceMultiplier = 100; BaseProduct = OTHR; ReturnorPayoutTrigger = Total Return; DeliveryType = PHYS |
      | Foreign_Exchange.Forward.Contract_For_Difference | combined-ad804c33 | FX-V-09 | NotionalCurrency = USD; OtherNotionalCurrency = GBP; DeliveryType = PHYS; PriceMultiplier = 10 |
      | Foreign_Exchange.Forward.Forward | combined-9c83fcae | FX-V-10 | NotionalCurrency = BRL; ExpiryDate = 1970-01-01; DeliveryType = CASH; PriceMultiplier = 0.0001 |
      | Foreign_Exchange.Forward.NDF | combined-4ba822ae | OTH-V-GEN-01 | ExpiryDate = 2018-08-20; OtherNotionalCurrency = VES; SettlementCurrency = VES; PriceMultiplier = 10 |
      | Foreign_Exchange.Forward.NDF.UPI | combined-a7877dbb | OTH-V-GEN-01 | UnderlierID = AED; OtherUnderlierID = EUR; SettlementCurrency = BDT |
      | Foreign_Exchange.Forward.Non_Standard | combined-53eeb82a | FX-V-09 | NotionalCurrency = MRU; ExpiryDate = 2500-12-31; UnderlyingAssetType = Forward; DeliveryType = PHYS; OtherNotionalCurrency = GBP; SettlementCurrency = USD |
      | Foreign_Exchange.Forward.Non_Standard | combined-fd75325a | OTH-V-GEN-01 | ExpiryDate = 2018-06-30; PriceMultiplier = 0.0001; UnderlyingAssetType = Options; ReturnorPayoutTrigger = Spreadbets; SettlementCurrency = MRU; PlaceofSettlement = "Korea, Republic of" |
      | Foreign_Exchange.Forward.Non_Standard.UPI | combined-88894498 | FX-V-09 | UnderlierID = GBP; OtherUnderlierID = XXX; UnderlyingAssetType = Futures; ReturnorPayoutTrigger = Contract for Difference (CFD); DeliveryType = PHYS; PlaceofSettlement = United Kingdom; SettlementCurrency = INR |
      | Foreign_Exchange.Forward.Rolling_Spot | combined-9690e77b | FX-V-09 | NotionalCurrency = ZAR; SettlementCurrency = JPY; DeliveryType = PHYS; PriceMultiplier = 100 |
      | Foreign_Exchange.Forward.Rolling_Spot.UPI | combined-0fae85de | FX-V-09 | UnderlierID = USD; OtherUnderlierID = XAG; SettlementCurrency = XAG; DeliveryType = PHYS |
      | Foreign_Exchange.Forward.Spreadbet | combined-32f5aceb | FX-V-09 | NotionalCurrency = VES; OtherNotionalCurrency = GBP; SettlementCurrency = XXX; DeliveryType = PHYS |
      | Foreign_Exchange.Forward.Spreadbet.UPI | combined-befce4f2 | OTH-V-GEN-01 | UnderlierID = ARS; SettlementCurrency = XAG |
      | Foreign_Exchange.Forward.Vol_Var | combined-e30907a2 | OTH-V-GEN-01 | NotionalCurrency = GBP; ExpiryDate = 2017-03-31; OtherNotionalCurrency = JPY; SettlementCurrency = JMD; DeliveryType = N/A; PriceMultiplier = N/A |
      | Foreign_Exchange.Forward.Vol_Var.UPI | combined-fdd2fe6f | FX-V-09 | UnderlierID = USD; OtherUnderlierID = ZAR; SettlementCurrency = KRW; DeliveryType = PHYS |
      | Foreign_Exchange.Option.Barrier_Option | combined-b80afff0 | FX-V-09 | NotionalCurrency = STN; ExpiryDate = 2500-12-31; DeliveryType = OPTL; OtherNotionalCurrency = INR; SettlementCurrency = CHF; PriceMultiplier = 0.0001 |
      | Foreign_Exchange.Option.Digital_Option | combined-b2f44b50 | OTH-V-GEN-01 | NotionalCurrency = USD; ExpiryDate = 2017-12-31; OptionType = PUTO; OtherNotionalCurrency = JPY; SettlementCurrency = GBP; DeliveryType = N/A; PriceMultiplier = N/A |
      | Foreign_Exchange.Option.Digital_Option.UPI | combined-dda55371 | FX-V-09 | OtherUnderlierID = NZD; OptionType = OPTL; OptionExerciseStyle = AMER; SettlementCurrency = HKD; DeliveryType = OPTL |
      | Foreign_Exchange.Option.Forward_Vol_Agreement | combined-5368b820 | OTH-V-GEN-01 | NotionalCurrency = CHF; ExpiryDate = 2017-12-31; OptionType = PUTO; DeliveryType = N/A; PriceMultiplier = N/A |
      | Foreign_Exchange.Option.NDO | combined-fd2204f6 | OTH-V-GEN-01 | NotionalCurrency = USD; ExpiryDate = 2018-06-30; ValuationMethodorTrigger = Lookback; OtherNotionalCurrency = CHF; SettlementCurrency = STN |
      | Foreign_Exchange.Option.NDO.UPI | combined-7e4cd021 | OTH-V-GEN-01 | OtherUnderlierID = KRW; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Other Path Dependent; SettlementCurrency = EUR |
      | Foreign_Exchange.Option.Non_Standard | combined-9a56c17e | OTH-V-GEN-01 | ExpiryDate = 2018-06-30; UnderlyingAssetType = Other; OptionType = N/A; OptionExerciseStyle = N/A; OtherNotionalCurrency = MRU; SettlementCurrency = EUR; PlaceofSettlement = France |
      | Foreign_Exchange.Option.Non_Standard | combined-d0ce387b | FX-V-08 | NotionalCurrency = USD; ExpiryDate = 2036-02-29; OptionType = PUTO; ValuationMethodorTrigger = Digital (Binary); DeliveryType = OPTL; OtherNotionalCurrency = EUR; PlaceofSettlement = Singapore |
      | Foreign_Exchange.Option.Non_Standard | combined-fefa15a8 | OTH-V-GEN-01 | NotionalCurrency = INR; ExpiryDate = 1970-01-01; PriceMultiplier = 100; UnderlyingAssetType = Futures; ValuationMethodorTrigger = Digital Barrier; OtherNotionalCurrency = EUR |
      | Foreign_Exchange.Option.Non_Standard.UPI | combined-35ce6a67 | FX-V-09 | UnderlierID = AUD; OtherUnderlierID = CNY; UnderlyingAssetType = Forwards; OptionType = OPTL; ValuationMethodorTrigger = Barrier; DeliveryType = OPTL; PlaceofSettlement = United States; SettlementCurrency = CNY |
      | Foreign_Exchange.Option.Non_Standard.UPI | combined-7c032ca0 | OTH-V-GEN-01 | UnderlierID = USD; OtherUnderlierID = EUR; UnderlyingAssetType = Volatility; OptionType = N/A; OptionExerciseStyle = N/A; ValuationMethodorTrigger = Asian; DeliveryType = PHYS |
      | Foreign_Exchange.Option.Target_Option | combined-0e636e37 | OTH-V-GEN-01 | NotionalCurrency = GBP; ExpiryDate = 2031-03-14; OptionType = PUTO; OptionExerciseStyle = AMER; OtherNotionalCurrency = CNY; DeliveryType = OPTL; PriceMultiplier = 100 |
      | Foreign_Exchange.Option.Vanilla_Option | combined-b528bb92 | OTH-V-GEN-01 | NotionalCurrency = USD; ExpiryDate = 2018-06-30; OptionType = PUTO; OptionExerciseStyle = AMER; OtherNotionalCurrency = MRU; DeliveryType = N/A |
      | Foreign_Exchange.Option.Vanilla_Option | combined-ef714a79 | OTH-V-GEN-01 | NotionalCurrency = INR; ExpiryDate = 2500-12-31; OptionType = PUTO; DeliveryType = OPTL |
      | Foreign_Exchange.Option.Vanilla_Option.UPI | combined-211e9626 | OTH-V-GEN-01 | UnderlierID = USD; OtherUnderlierID = VND; OptionExerciseStyle = BERM; DeliveryType = OPTL |
      | Foreign_Exchange.Swap.Non_Deliverable_FX_Swap.UPI | combined-c330b0c6 | FX-V-08 | UnderlierID = CNY; SettlementCurrency = N/A; PlaceofSettlement = Hong Kong |
      | Other.Forward.Non_Standard | combined-25c8778a | OTH-V-GEN-01 | ExpiryDate = 2092-03-15; PriceMultiplier = 0.0001; DeliveryType = Non-Deliverable; Rates.TermofContract = N/A; Rates.NotionalCurrency = GBP; Rates.Underlying.ReferenceRate = N/A; Rates.Underlying.UnderlyingInstrumentISIN = [US87331AAB08; GB0008706128; DE0001848083]; Rates.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange = N/A; Credit = N/A; Equity = N/A; Commodities.NotionalCurrency = EUR; Commodities.Underlying.ReferenceRate = N/A; Commodities.Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11423-BXRTGCUT]; Commodities.BaseProduct = MCEX; Commodities.TransactionType = FUTR; Commodities.FinalPriceType = IHSM |
      | Other.Forward.Non_Standard | combined-7bbb04f6 | OTH-V-GEN-01 | ExpiryDate = 2033-01-07; PriceMultiplier = 1000000; DeliveryType = Physical; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2000-01-10; Rates.NotionalCurrency = USD; Rates.Underlying.ReferenceRate.ReferenceRate = [GBP-SONIA ICE Compounded Index 2D Lag]; Rates.Underlying.ReferenceRate.ReferenceRateTermValue = 30; Rates.Underlying.ReferenceRate.ReferenceRateTermUnit = DAYS; Rates.Underlying.UnderlyingInstrumentISIN = [GB0008706128]; Foreign_Exchange = N/A; Equity.Underlying.UnderlyingInstrumentISIN = [US92857WBQ24; DE0001848083]; Commodities = N/A |
      | Other.Forward.Non_Standard.UPI | combined-550ac2b8 | OTH-V-GEN-01 | DeliveryType = Non-Deliverable; Rates.NotionalCurrency = CHF; Rates.Underlying.UnderlierType = N/A; Rates.Underlying.Basket = {}; Foreign_Exchange.UnderlierID = BRL; Credit.Underlying.UnderlierIDSource = N/A; Credit.Underlying.UnderlierID = N/A; Credit.Underlying.Basket = {}; Credit.ReturnorPayoutTrigger = Spreadbets; Equity.Underlying.UnderlierType = N/A; Equity.Underlying.Basket = {}; Equity.ReturnorPayoutTrigger = Contract for Difference (CFD); Commodities.Underlying.UnderlierType = N/A; Commodities.Underlying.Basket = {}; Commodities.BaseProduct = MCEX |
      | Other.Option.Non_Standard | combined-5672d94d | OTH-V-GEN-01 | ExpiryDate = 2032-09-27; OptionType = PUTO; ValuationMethodorTrigger = Other Path Dependent; Rates.TermofContract.TermofContractValue = 306; Rates.TermofContract.TermofContractUnit = MNTH; Rates.NotionalCurrency = SGD; Rates.ReferenceRate = [USD-SIFMA Municipal Swap Index]; Rates.ReferenceRateTermValue = 0; Rates.ReferenceRateTermUnit = WEEK; Rates.OtherNotionalCurrency = HKD; Foreign_Exchange.NotionalCurrency = CHF; Foreign_Exchange.OtherNotionalCurrency = EUR; Foreign_Exchange.SettlementCurrency = AUD; Foreign_Exchange.PlaceofSettlement = Hong Kong; Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550]; Credit.Underlying.UnderlyingInstrumentIndex = [ABX.HE.A]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 24; Credit.UnderlyingInstrumentIndexTermUnit = MNTH; Credit.UnderlyingCreditIndexSeries = 40; Credit.UnderlyingCreditIndexVersion = 1; Equity.Underlying.UnderlyingInstrumentISIN = [US92857WBQ24; GB0008706128; DE0001848083]; Equity.StrikePriceType.StrikePriceType = Percentage; Equity.StrikePriceType.StrikePrice = 99999999999; Equity.StrikePriceType.StrikePriceCurrency = N/A; Commodities.NotionalCurrency = CAD; Commodities.Underlying.ReferenceRate = [AGRI-WHEAT-CBOT]; Commodities.Underlying.UnderlyingInstrumentIndex = [OTHER]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT]; Commodities.BaseProduct = AGRI > GROS > RPSD; Commodities.TransactionType = TAPO; Commodities.FinalPriceType = GBCL |
      | Other.Option.Non_Standard | combined-bc231a5b | OTH-V-GEN-01 | ExpiryDate = 2022-04-05; PriceMultiplier = 1.000001; OptionType = OPTL; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Digital (Binary); DeliveryType = Auction; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2019-07-11; Rates.NotionalCurrency = AUD; Rates.ReferenceRate = [AED-EBOR-Reuters]; Rates.ReferenceRateTermValue = 999; Rates.ReferenceRateTermUnit = WEEK; Rates.OtherNotionalCurrency = USD; Rates.OtherLegReferenceRate = [GBP-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 15; Rates.OtherLegReferenceRateTermUnit = DAYS; Foreign_Exchange.NotionalCurrency = SEK; Foreign_Exchange.OtherNotionalCurrency = EUR; Credit.Underlying.UnderlyingInstrumentIndex = [iBoxx EUR CoCo]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = -999; Credit.UnderlyingInstrumentIndexTermUnit = WEEK; Credit.UnderlyingCreditIndexSeries = 999; Credit.UnderlyingCreditIndexVersion = 999; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndexProp = [34810-JP16LMO]; Equity.StrikePriceType.StrikePriceType = Basis Points; Equity.StrikePriceType.StrikePrice = -25; Equity.StrikePriceType.StrikePriceCurrency = N/A; Commodities = N/A |
      | Other.Option.Non_Standard.UPI | combined-a59df6a8 | OTH-V-GEN-01 | ValuationMethodorTrigger = Digital Barrier; Rates.Underlying.UnderlierIDSource = N/A; Rates.Underlying.UnderlierID = N/A; Rates.Underlying.ReferenceRateTermValue = N/A; Rates.Underlying.ReferenceRateTermUnit = N/A; Rates.Underlying.Basket = {}; Foreign_Exchange.UnderlierID = BRL; Foreign_Exchange.SettlementCurrency = USD; Foreign_Exchange.PlaceofSettlement = Hong Kong; Credit.Underlying.UnderlierType = N/A; Credit.Underlying.Basket = {}; Equity.Underlying.UnderlierType = N/A; Equity.Underlying.Basket = {}; Commodities.Underlying.UnderlierType = N/A; Commodities.Underlying.Basket = {}; Commodities.BaseProduct = METL > NPRM > COPR |
      | Other.Option.Non_Standard.UPI | combined-bab388ac | OTH-V-GEN-01 | OptionExerciseStyle = BERM; ValuationMethodorTrigger = Asian; DeliveryType = Elect at Exercise; Rates.NotionalCurrency = CHF; Rates.Underlying.UnderlierID = AUD-LIBOR-BBA; Rates.Underlying.ReferenceRateTermValue = 28; Rates.Underlying.ReferenceRateTermUnit = DAYS; Rates.OtherLegUnderlying = {"OtherLegUnderlierIDSource":"FPML","OtherLegUnderlierID":"AUD-CPI","OtherLegReferenceRateTermValue":24,"OtherLegReferenceRateTermUnit":"MNTH"}; Foreign_Exchange.UnderlierID = CHF; Credit.Underlying.UnderlierType.DebtSeniority = JUND; Commodities.Underlying.UnderlierType.UnderlierID = OTHER; Commodities.BaseProduct = PAPR > PULP |
      | Other.Option.Non_Standard.UPI | combined-d4c0da83 | OTH-V-GEN-01 | OptionType = OPTL; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Other; DeliveryType = Non-Deliverable; Rates.NotionalCurrency = CAD; Rates.Underlying.UnderlierIDSource = N/A; Rates.Underlying.UnderlierID = N/A; Rates.Underlying.ReferenceRateTermValue = N/A; Rates.Underlying.ReferenceRateTermUnit = N/A; Rates.Underlying.Basket = {}; Rates.OtherNotionalCurrency = JPY; Foreign_Exchange = N/A; Credit.Underlying.UnderlierType.UnderlierIDSource = PROP; Credit.Underlying.UnderlierType.UnderlierID = 11423-BCRICSTI; Credit.Underlying.UnderlierType.DebtSeniority = N/A; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermValue = 36; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermUnit = MNTH; Credit.Underlying.UnderlierType.UnderlyingCreditIndexSeries = 3; Credit.Underlying.UnderlierType.UnderlyingCreditIndexVersion = 1; Equity.Underlying.UnderlierType = N/A; Equity.Underlying.Basket = {}; Commodities.NotionalCurrency = USD; Commodities.Underlying.UnderlierType.UnderlierIDSource = COIDX; Commodities.Underlying.UnderlierType.UnderlierID = OTHER; Commodities.BaseProduct = AGRI > SOFT > CCOA |
      | Other.Other.Non_Standard | combined-169595dc | OTH-V-GEN-01 | ExpiryDate = 2045-08-25; PriceMultiplier = 10; DeliveryType = Auction; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2031-04-17; Rates.ReferenceRate = [AUD-LIBOR-BBA]; Rates.ReferenceRateTermValue = 9; Rates.OtherLegReferenceRate = [AUD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 10; Rates.OtherLegReferenceRateTermUnit = MNTH; Foreign_Exchange = N/A; Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550; 549300BZXZ66F6DTIF20]; Credit.DebtSeniority = N/A; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndexProp = [34810-JP16LMO]; Equity.ReturnorPayoutTrigger = Spreadbets; Commodities.NotionalCurrency = SEK; Commodities.Underlying.ReferenceRate.ReferenceRate = [PULP-ICE]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [NATURAL GAS-NYMEX]; Commodities.BaseProduct = PAPR > NSPT; Commodities.TransactionType = OPTN; Commodities.FinalPriceType = ARGM; Commodities.OtherNotionalCurrency = CHF; Commodities.OtherBaseProduct = NRGY > ELEC > PKLD |
      | Other.Other.Non_Standard | combined-218baad6 | OTH-V-GEN-01 | ExpiryDate = 2024-02-29; Rates.TermofContract.TermofContractValue = 1; Rates.TermofContract.TermofContractUnit = DAYS; Rates.NotionalCurrency = NZD; Rates.ReferenceRate = [AUD-CPI; AUD-LIBOR-BBA]; Rates.ReferenceRateTermValue = 3; Rates.OtherNotionalCurrency = DKK; Rates.OtherLegReferenceRate = [USD-LIBOR-BBA; USD-LIBOR-LIBO]; Rates.OtherLegReferenceRateTermValue = 3; Rates.OtherLegReferenceRateTermUnit = MNTH; Rates.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange.NotionalCurrency = NOK; Foreign_Exchange.OtherNotionalCurrency = NZD; Foreign_Exchange.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange.SettlementCurrency = CHF; Foreign_Exchange.PlaceofSettlement = Switzerland; Credit.Underlying.UnderlyingInstrumentISIN = [DE0001848083; GB0008706128; US87331AAB08]; Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550]; Credit.DebtSeniority = N/A; Credit.ReturnorPayoutTrigger = Other; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndexProp = [11423-BXII10UE]; Equity.ReturnorPayoutTrigger = Contract for Difference (CFD); Equity.StrikePriceType = {"StrikePriceType":"Basis Points","StrikePrice":0}; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [COAL-ARA-EEX]; Commodities.OtherBaseProduct = NRGY > COAL; Commodities.OtherNotionalCurrency = SEK; OptionType = PUTO; OptionExerciseStyle = EURO; ValuationMethodorTrigger = Other |
      | Other.Other.Non_Standard | combined-25fd1896 | OTH-V-GEN-01 | ExpiryDate = 2031-03-31; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2030-01-01; Rates.ReferenceRate = [USD-LIBOR-BBA]; Rates.ReferenceRateTermValue = 0; Rates.ReferenceRateTermUnit = YEAR; Rates.OtherLegReferenceRate = [EUR-EURIBOR-Reuters]; Rates.OtherLegReferenceRateTermValue = 996; Rates.OtherLegReferenceRateTermUnit = MNTH; Foreign_Exchange.NotionalCurrency = BRL; Foreign_Exchange.OtherNotionalCurrency = ZAR; Foreign_Exchange.SettlementCurrency = GBP; Foreign_Exchange.PlaceofSettlement = Niger; Foreign_Exchange.ReturnorPayoutTrigger = Contract for Difference (CFD); Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [ABX.HE.A]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 0; Credit.UnderlyingInstrumentIndexTermUnit = WEEK; Credit.UnderlyingCreditIndexSeries = 3; Credit.UnderlyingCreditIndexVersion = 5; Equity.Underlying.UnderlyingInstrumentISIN = [EU0008706127]; Equity.ReturnorPayoutTrigger = Volatility; Equity.StrikePriceType = {"StrikePriceType":"Yield","StrikePrice":-1.2345678912}; Commodities.NotionalCurrency = EUR; Commodities.Underlying.ReferenceRate.ReferenceRate = [OTHER]; Commodities.BaseProduct = OTHR; Commodities.ReturnorPayoutTrigger = Total Return; Commodities.OtherBaseProduct = AGRI > GRIN > MWHT; OptionExerciseStyle = AMER; OptionType = OPTL; ValuationMethodorTrigger = Vanilla |
      | Other.Other.Non_Standard | combined-640b342c | OTH-V-GEN-01 | Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2031-06-19; Rates.ReferenceRate = [AUD-CPI; EUR-EURIBOR-Reuters; USD-LIBOR-LIBO]; Rates.ReferenceRateTermValue = 996; Foreign_Exchange.NotionalCurrency = JPY; Foreign_Exchange.SettlementCurrency = USD; Foreign_Exchange.PlaceofSettlement = United States Minor Outlying Islands; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [iBoxx EUR CoCo; ITRAXX EUROPE]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = -999; Credit.UnderlyingInstrumentIndexTermUnit = WEEK; Credit.UnderlyingCreditIndexSeries = 3; Credit.UnderlyingCreditIndexVersion = 6; Credit.ReturnorPayoutTrigger = Other; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndexProp = [11423-BXII10UE; 34810-JP16LMO]; Equity.StrikePriceType = {"StrikePriceType":"Monetary Value","StrikePrice":0.1234567890123,"StrikePriceCurrency":"GBP"}; Commodities.Underlying.ReferenceRate.ReferenceRate = [AGRI-CANOLA-ICE]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [AGRI-WHEAT-CBOT]; Commodities.BaseProduct = AGRI > GROS > FWHT; Commodities.OtherBaseProduct = AGRI > GROS > CORN; OptionType = CALL; OptionExerciseStyle = EURO; ValuationMethodorTrigger = Vanilla |
      | Other.Other.Non_Standard | combined-bc7bd77a | OTH-V-GEN-01 | ExpiryDate = 2500-01-01; PriceMultiplier = 2; DeliveryType = Elect at Exercise; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2010-01-01; Rates.NotionalCurrency = JPY; Rates.ReferenceRate = [USD-LIBOR-BBA; AUD-LIBOR-BBA]; Rates.ReferenceRateTermValue = 3; Rates.OtherLegReferenceRate = [GBP-LIBOR-BBA; AUD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 10; Rates.OtherLegReferenceRateTermUnit = MNTH; Rates.OtherNotionalCurrency = CAD; Foreign_Exchange = N/A; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [ABX.HE.A]; Credit.Underlying.UnderlyingInstrumentIndexProp = [11423-BCRICSTI]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 999; Credit.UnderlyingInstrumentIndexTermUnit = DAYS; Credit.UnderlyingCreditIndexSeries = 0; Credit.UnderlyingCreditIndexVersion = 999; Equity.Underlying.UnderlyingInstrumentISIN = [DE0001848083; GB0008706128; US87331AAB08]; Equity.Underlying.UnderlyingInstrumentIndexProp = [11423-BXII10UE]; Equity.StrikePriceType = {"StrikePriceType":"Monetary Value","StrikePrice":1.5,"StrikePriceCurrency":"EUR"}; Commodities.Underlying.ReferenceRate.ReferenceRate = [AGRI-CORN-CBOT; AGRI-WHEAT-CBOT; OIL-BRENT/BFOE-ARGUS CRUDE]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [COPPER-LME CASH; LEAD-LME CASH; ZINC-LME CASH]; Commodities.Underlying.UnderlyingInstrumentIndex = [OTHER]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC; 11339-MLCIINKC; 11423-BXRTGCUT]; Commodities.BaseProduct = NRGY > OILP > BRNT; Commodities.TransactionType = DIFF; Commodities.FinalPriceType = OTHR; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD); Commodities.OtherBaseProduct = METL > NPRM > ZINC; Commodities.OtherNotionalCurrency = STN |
      | Other.Other.Non_Standard.UPI | combined-8e09f581 | OTH-V-GEN-01 | DeliveryType = Auction; Rates.NotionalCurrency = CAD; Rates.Underlying.ReferenceRateTermValue = -999; Rates.OtherNotionalCurrency = USD; Rates.OtherLegUnderlying = {"Basket":{}}; Foreign_Exchange.UnderlierID = USD; Foreign_Exchange.OtherUnderlierID = EUR; Credit.Underlying.UnderlierType.UnderlierIDSource = LEI; Credit.Underlying.UnderlierType.UnderlierID = 5493005BBCF84ICNQ550; Credit.Underlying.UnderlierType.DebtSeniority = SBOD; Credit.ReturnorPayoutTrigger = Total Return; Equity.Underlying.UnderlierType.UnderlierIDSource = PROP; Equity.Underlying.UnderlierType.UnderlierID = 34810-JP16LMO; Equity.ReturnorPayoutTrigger = Other; Commodities.NotionalCurrency = CHF; Commodities.Underlying.UnderlierType.UnderlierID = AGRI-CORN-CBOT; Commodities.ReturnorPayoutTrigger = Forward price of underlying instrument; Commodities.OtherBaseProduct = METL > NPRM > ZINC; Commodities.OtherUnderlying = {"OtherUnderlierIDSource":"COMM","OtherUnderlierID":"COAL-ARA-EEX"}; ValuationMethodorTrigger = Other Path Dependent; OptionType = OPTL; OptionExerciseStyle = EURO |
      | Other.Swap.Non_Standard | combined-02502935 | OTH-V-GEN-01 | ExpiryDate = 2018-04-03; PriceMultiplier = 0.1; DeliveryType = Physical; Rates.TermofContract.TermofContractValue = 365; Rates.TermofContract.TermofContractUnit = DAYS; Rates.ReferenceRate = [USD-LIBOR-BBA; USD-SOFR-COMPOUND]; Rates.ReferenceRateTermValue = 83; Rates.ReferenceRateTermUnit = DAYS; Rates.OtherNotionalCurrency = USD; Rates.OtherLegReferenceRate = [AED-EBOR-Reuters]; Rates.OtherLegReferenceRateTermValue = 999; Rates.OtherLegReferenceRateTermUnit = WEEK; Foreign_Exchange = N/A; Credit.Underlying.UnderlyingInstrumentISIN = [US87331AAB08; DE0001848083]; Credit.DebtSeniority = N/A; Credit.ReturnorPayoutTrigger = Other; Equity = N/A; Commodities.NotionalCurrency = CHF; Commodities.Underlying.ReferenceRate = N/A; Commodities.Underlying.UnderlyingInstrumentIndex = [OTHER]; Commodities.BaseProduct = POLY > PLST; Commodities.TransactionType = DIFF; Commodities.FinalPriceType = OTHR; Commodities.OtherBaseProduct = FRTL > UREA |
      | Other.Swap.Non_Standard | combined-6ecd1361 | OTH-V-GEN-01 | ExpiryDate = 2018-08-20; DeliveryType = Physical; Rates.TermofContract.TermofContractValue = 144; Rates.TermofContract.TermofContractUnit = WEEK; Rates.ReferenceRate = [AUD-CPI; EUR-EURIBOR-Reuters; USD-LIBOR-BBA]; Rates.ReferenceRateTermValue = 3; Rates.ReferenceRateTermUnit = WEEK; Rates.OtherLegReferenceRate = [GBP-SONIA-COMPOUND]; Rates.OtherLegReferenceRateTermValue = 365; Rates.OtherLegReferenceRateTermUnit = DAYS; Foreign_Exchange = N/A; Credit.Underlying.UnderlyingInstrumentISIN = [DE0001848083]; Credit.Underlying.UnderlyingInstrumentLEI = [549300BZXZ66F6DTIF20]; Credit.DebtSeniority = N/A; Equity.Underlying.UnderlyingInstrumentISIN = [FR0003500008; GB0008706128]; Equity.ReturnorPayoutTrigger = Total Return; Commodities.NotionalCurrency = VES; Commodities.Underlying.ReferenceRate.ReferenceRate = [COAL-ARA-EEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [Polyethylene Terephthalate - ICIS]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCI-MR total return (EUR) with 110 bps cost]; Commodities.BaseProduct = ENVR > EMIS > CERE; Commodities.TransactionType = SWAP; Commodities.FinalPriceType = IHSM; Commodities.OtherNotionalCurrency = CLP; Commodities.OtherBaseProduct = POLY > PLST |
      | Other.Swap.Non_Standard | combined-789cd799 | OTH-V-GEN-01 | ExpiryDate = 2033-01-02; PriceMultiplier = 2.5; DeliveryType = Physical; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2030-01-01; Rates.TermofContract.ExpiryDateAdjusted = false; Rates.TermofContract.TenorCalculationMethod = ESMA; Rates.NotionalCurrency = DKK; Rates.ReferenceRateTermValue = -999; Rates.ReferenceRateTermUnit = YEAR; Rates.OtherLegReferenceRate = [EUR-EURIBOR-Reuters]; Rates.OtherLegReferenceRateTermValue = -1; Rates.OtherLegReferenceRateTermUnit = MNTH; Foreign_Exchange.NotionalCurrency = GBP; Foreign_Exchange.OtherNotionalCurrency = BRL; Credit.DebtSeniority = MZZD; Credit.ReturnorPayoutTrigger = Total Return; Equity = N/A; Commodities.NotionalCurrency = VES; Commodities.Underlying.ReferenceRate.ReferenceRate = [COAL-ARA-EEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [SILVER-COMEX]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC]; Commodities.BaseProduct = NRGY > ELEC > BSLD; Commodities.TransactionType = OPTN; Commodities.OtherBaseProduct = METL > PRME > SLVR; Commodities.OtherNotionalCurrency = JPY |
      | Other.Swap.Non_Standard | combined-83941b4e | OTH-V-GEN-01 | ExpiryDate = 2029-02-27; DeliveryType = Physical; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2010-01-26; Rates.NotionalCurrency = AUD; Rates.ReferenceRate = [USD-SOFR-COMPOUND]; Rates.ReferenceRateTermValue = -2; Rates.ReferenceRateTermUnit = WEEK; Rates.OtherLegReferenceRate = [USD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = -1; Rates.OtherLegReferenceRateTermUnit = MNTH; Foreign_Exchange = N/A; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [ABX.HE.A; CDX.NA.HY]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 0; Credit.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.UnderlyingCreditIndexSeries = 0; Credit.UnderlyingCreditIndexVersion = 0; Equity = N/A; Commodities.NotionalCurrency = USD; Commodities.Underlying.ReferenceRate.ReferenceRate = [Polyethylene Terephthalate - ICIS; PULP-ICE; AGRI-CORN-CBOT]; Commodities.BaseProduct = INFL; Commodities.TransactionType = MINI; Commodities.FinalPriceType = BLTC; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD); Commodities.OtherNotionalCurrency = GBP |
      | Other.Swap.Non_Standard | combined-d7f5edbf | OTH-V-GEN-01 | ExpiryDate = 2084-07-10; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2020-02-15; Rates.ReferenceRate = [AUD-LIBOR-BBA; USD-LIBOR-BBA]; Rates.ReferenceRateTermValue = -14; Rates.ReferenceRateTermUnit = DAYS; Foreign_Exchange.NotionalCurrency = CNY; Foreign_Exchange.SettlementCurrency = STN; Foreign_Exchange.PlaceofSettlement = Congo; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndexProp = [11423-BCRICSTI]; Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 30; Credit.UnderlyingInstrumentIndexTermUnit = MNTH; Credit.UnderlyingCreditIndexSeries = 12; Credit.UnderlyingCreditIndexVersion = 2; Equity.Underlying.UnderlyingInstrumentISIN = [US92857WBQ24]; Commodities.Underlying.ReferenceRate.ReferenceRate = [GOLD-COMEX; SILVER-COMEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [AGRI-WHEAT-CBOT; BARLEY-ICE]; Commodities.TransactionType = FUTR; Commodities.FinalPriceType = GBCL; Commodities.OtherNotionalCurrency = USD; Commodities.OtherBaseProduct = AGRI > GROS > FWHT |
      | Other.Swap.Non_Standard.UPI | combined-c9650446 | OTH-V-GEN-01 | Rates.NotionalCurrency = CHF; Rates.Underlying.UnderlierIDSource = N/A; Rates.Underlying.UnderlierID = N/A; Rates.Underlying.ReferenceRateTermValue = N/A; Rates.Underlying.ReferenceRateTermUnit = N/A; Rates.Underlying.Basket = {}; Rates.OtherNotionalCurrency = USD; Foreign_Exchange.UnderlierID = CHF; Foreign_Exchange.OtherUnderlierID = JPY; Foreign_Exchange.SettlementCurrency = USD; Foreign_Exchange.PlaceofSettlement = Singapore; Credit.Underlying.UnderlierType = N/A; Credit.Underlying.Basket = {}; Credit.ReturnorPayoutTrigger = Total Return; Equity.Underlying.UnderlierType = N/A; Equity.Underlying.Basket = {}; Equity.ReturnorPayoutTrigger = Variance; Commodities.Underlying.UnderlierType = N/A; Commodities.Underlying.Basket = {}; Commodities.BaseProduct = FRGT > WETF > TNKR |
      | Rates.Forward.Debt | combined-0a3b7b38 | RAT-V-01 | ExpiryDate = 2500-12-31; NotionalCurrency = VES; UnderlyingInstrumentISIN = [US912810TU25; FR0013286192]; ReturnorPayoutTrigger = Spreadbets; DeliveryType = PHYS; PriceMultiplier = N/A |
      | Rates.Forward.FRA_Index | combined-f8241457 | RAT-V-01 | NotionalCurrency = MRU; ExpiryDate = 2018-06-30; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = USD-SOFR-COMPOUND; ReferenceRateTermValue = 364; ReferenceRateTermUnit = DAYS; DeliveryType = CASH; EffectiveDate = 1970-01-01 |
      | Rates.Forward.FRA_Index.UPI | combined-887f2293 | RAT-V-01 | NotionalCurrency = NOK; UnderlierID = SEK-STIBOR-SIDE; ReferenceRateTermValue = 996 |
      | Rates.Forward.FRA_Other | combined-8ab2f592 | RAT-V-01 | NotionalCurrency = MRU; ExpiryDate = 2018-06-30; UnderlyingAssetType = Options; UnderlyingInstrumentISIN = EZ1234567890 |
      | Rates.Forward.FRA_Other.UPI | combined-efac9964 | RAT-V-01 | NotionalCurrency = MXN; UnderlierID = MX0MGO0000D8 |
      | Rates.Option.CapFloor | combined-213472b4 | RAT-V-01 | ExpiryDate = 2018-04-03; TermofContractValue = 1; TermofContractUnit = DAYS; UnderlyingInstrumentIndex = USD-SOFR-COMPOUND; UnderlyingInstrumentIndexTermValue = 12; PriceMultiplier = 100 |
      | Rates.Option.CapFloor.UPI | combined-c4128cd5 | RAT-V-01 | NotionalCurrency = MXN; UnderlierID = USD-LIBOR-BBA; UnderlyingInstrumentIndexTermValue = 2; UnderlyingInstrumentIndexTermUnit = YEAR; OptionType = PUTO; DeliveryType = OPTL |
      | Rates.Option.Debt_Option | combined-6e80d890 | RAT-V-01 | NotionalCurrency = JPY; ExpiryDate = 1970-01-01; OptionType = PUTO; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Lookback; DeliveryType = OPTL |
      | Rates.Option.Debt_Option.UPI | combined-f1386a9d | RAT-V-01 | NotionalCurrency = AUD; UnderlierID = AU3SG0001944; OptionType = PUTO; OptionExerciseStyle = AMER; DeliveryType = PHYS |
      | Rates.Option.Inflation_CapFloor | combined-8e8311d2 | RAT-V-01 | NotionalCurrency = BRL; ExpiryDate = 2019-10-24; TermofContractValue = N/A; TermofContractUnit = N/A; UnderlyingInstrumentIndex = UK-RPI; UnderlyingInstrumentIndexTermValue = 1; OptionType = OPTL; PriceMultiplier = N/A; DeliveryType = N/A; EffectiveDate = 2019-07-11; ExpiryDateAdjusted = false; TenorCalculationMethod = ESMA |
      | Rates.Option.Inflation_CapFloor.UPI | combined-57a57d90 | RAT-V-08 | UnderlyingInstrumentIndexTermValue = -999; UnderlyingInstrumentIndexTermUnit = DAYS; OptionType = OPTL; DeliveryType = OPTL |
      | Rates.Option.Non_Standard | combined-0b24b024 | RAT-V-01 | ExpiryDate = 2018-04-23; TermofContractValue = 91; TermofContractUnit = DAYS; UnderlyingAssetType = Overnight Index Swap (OIS); OptionExerciseStyle = AMER; ValuationMethodorTrigger = Barrier; ReferenceRate = [AUD-CPI; GBP-SONIA-COMPOUND]; ReferenceRateTermValue = 84; ReferenceRateTermUnit = DAYS |
      | Rates.Option.Non_Standard | combined-73fbb674 | RAT-V-01 | TermofContractValue = N/A; TermofContractUnit = N/A; UnderlyingAssetType = Futures; ValuationMethodorTrigger = Digital Barrier; ReferenceRateTermValue = 999; ReferenceRateTermUnit = WEEK; EffectiveDate = 2035-06-28 |
      | Rates.Option.Non_Standard.UPI | combined-da1ad7eb | RAT-V-08 | Underlying.ReferenceRateTermValue = -999; UnderlyingAssetType = Forwards; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Digital (Binary); DeliveryType = PHYS |
      | Rates.Swap.Basis | combined-40b21a7c | RAT-V-08 | NotionalCurrency = JPY; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = USD-SOFR; ReferenceRateTermValue = 365; ReferenceRateTermUnit = DAYS; OtherLegReferenceRate = USD-SOFR; OtherLegReferenceRateTermValue = -1; OtherLegReferenceRateTermUnit = WEEK; DeliveryType = N/A; PriceMultiplier = 0.0001; EffectiveDate = 2035-06-28 |
      | Rates.Swap.Basis.UPI | combined-0b63899e | RAT-V-01 | UnderlierID = USD-SOFR-COMPOUND; ReferenceRateTermValue = 10; ReferenceRateTermUnit = WEEK; OtherLegUnderlierID = USD-SOFR ICE Swap Rate; OtherLegReferenceRateTermValue = 10; OtherLegReferenceRateTermUnit = YEAR; NotionalSchedule = Custom |
      | Rates.Swap.Basis_OIS | combined-e116029c | RAT-V-01 | ExpiryDate = 2028-11-10; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = USD-SOFR-OIS Compound; ReferenceRateTermValue = 1; ReferenceRateTermUnit = DAYS; OtherLegReferenceRate = EUR-EONIA-OIS-COMPOUND; OtherLegReferenceRateTermValue = 11; OtherLegReferenceRateTermUnit = WEEK; PriceMultiplier = 0.0001; EffectiveDate = 2018-10-10; ExpiryDateAdjusted = false; TenorCalculationMethod = ESMA |
      | Rates.Swap.Basis_OIS.UPI | combined-62cbe0b3 | RAT-V-01 | UnderlierID = GBP-Semi-Annual Swap Rate; OtherLegUnderlierID = GBP-SONIA-COMPOUND; OtherLegReferenceRateTermValue = 3; OtherLegReferenceRateTermUnit = DAYS; NotionalSchedule = Custom; DeliveryType = CASH |
      | Rates.Swap.Cross_Currency_Basis | combined-fafe2f92 | RAT-V-01 | NotionalCurrency = USD; ExpiryDate = 2500-12-31; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = GBP-SONIA-COMPOUND; OtherNotionalCurrency = GBP; OtherLegReferenceRate = AUD-BBR-BBSW; OtherLegReferenceRateTermValue = 3; NotionalSchedule = Custom; PriceMultiplier = 10; EffectiveDate = 1970-01-01 |
      | Rates.Swap.Cross_Currency_Basis.UPI | combined-8e9de90b | RAT-V-08 | NotionalCurrency = ZAR; UnderlierID = USD-SOFR; ReferenceRateTermValue = -14; ReferenceRateTermUnit = DAYS; OtherLegUnderlierID = GBP-SONIA-COMPOUND; OtherLegReferenceRateTermValue = 999; OtherLegReferenceRateTermUnit = DAYS; NotionalSchedule = Accreting; DeliveryType = CASH |
      | Rates.Swap.Cross_Currency_Fixed_Fixed | combined-f5925070 | RAT-V-01 | ExpiryDate = 2018-06-30; TermofContractValue = 10; OtherNotionalCurrency = MRU; PriceMultiplier = 100 |
      | Rates.Swap.Cross_Currency_Fixed_Fixed.UPI | combined-27275af7 | RAT-V-01 | NotionalCurrency = CAD; NotionalSchedule = Custom; DeliveryType = CASH |
      | Rates.Swap.Cross_Currency_Fixed_Float | combined-2328827b | RAT-V-01 | NotionalCurrency = USD; ExpiryDate = 2219-10-07; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = USD-SOFR; ReferenceRateTermValue = 30; OtherNotionalCurrency = AUD; EffectiveDate = 2019-06-27; ExpiryDateAdjusted = false; TenorCalculationMethod = ESMA |
      | Rates.Swap.Cross_Currency_Fixed_Float.UPI | combined-96a5a6b1 | RAT-V-01 | NotionalCurrency = GBP; UnderlierID = USD-SOFR; ReferenceRateTermValue = 368; ReferenceRateTermUnit = DAYS; OtherNotionalCurrency = JPY; NotionalSchedule = Accreting; DeliveryType = CASH |
      | Rates.Swap.Cross_Currency_Fixed_Float_NDS | combined-29f42ae6 | RAT-V-01 | NotionalCurrency = USD; ExpiryDate = 2039-11-30; ReferenceRate = EUR-LIBOR-BBA; ReferenceRateTermValue = 9; OtherNotionalCurrency = EUR; DeliveryType = N/A |
      | Rates.Swap.Cross_Currency_Fixed_Float_NDS.UPI | combined-ac476720 | RAT-V-01 | NotionalCurrency = SEK; UnderlierID = MXN-TIIE-Banxico; ReferenceRateTermValue = 168; ReferenceRateTermUnit = WEEK; OtherNotionalCurrency = MXV; NotionalSchedule = Amortizing; DeliveryType = PHYS |
      | Rates.Swap.Cross_Currency_Inflation_Swap | combined-03e13eb8 | RAT-V-01 | ExpiryDate = 2021-12-31; TermofContractValue = 2; ReferenceRateTermValue = 366; OtherNotionalCurrency = GBP |
      | Rates.Swap.Cross_Currency_Zero_Coupon | combined-ae27238b | RAT-V-01 | NotionalCurrency = USD; ExpiryDate = 2018-04-23; TermofContractValue = 6; ReferenceRate = USD Swap Rate-BCMP1; ReferenceRateTermValue = 14; OtherNotionalCurrency = AUD; NotionalSchedule = Amortizing; DeliveryType = N/A; PriceMultiplier = N/A |
      | Rates.Swap.Cross_Currency_Zero_Coupon.UPI | combined-5d9397ba | RAT-V-01 | NotionalCurrency = GBP; UnderlierID = USD-SOFR-COMPOUND; ReferenceRateTermValue = 22; ReferenceRateTermUnit = DAYS; OtherNotionalCurrency = XDR; NotionalSchedule = Custom; DeliveryType = CASH |
      | Rates.Swap.Fixed_Fixed | combined-e1971c54 | RAT-V-01 | NotionalCurrency = GBP; ExpiryDate = 2022-09-13; TermofContractValue = 1; NotionalSchedule = Accreting; DeliveryType = CASH |
      | Rates.Swap.Fixed_Float | combined-edf1b6d1 | RAT-V-01 | TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = GBP-LIBOR-BBA; ReferenceRateTermValue = 999; ReferenceRateTermUnit = WEEK; NotionalSchedule = Accreting; EffectiveDate = 2030-06-29 |
      | Rates.Swap.Fixed_Float.UPI | combined-fc577bb1 | RAT-V-08 | UnderlierID = EUR-EURIBOR; ReferenceRateTermValue = -999; ReferenceRateTermUnit = YEAR; NotionalSchedule = Amortizing |
      | Rates.Swap.Fixed_Float_OIS | combined-30476d40 | RAT-V-01 | ExpiryDate = 2018-04-23; TermofContractValue = 120; ReferenceRate = GBP-SONIA-COMPOUND; ReferenceRateTermValue = 31; NotionalSchedule = Accreting |
      | Rates.Swap.Fixed_Float_Zero_Coupon | combined-364b4229 | RAT-V-01 | TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = USD-OIS-11:00-BGCANTOR; ReferenceRateTermValue = 8; EffectiveDate = 2028-02-29 |
      | Rates.Swap.Inflation_Basis | combined-36ff74e2 | RAT-V-01 | NotionalCurrency = STN; ExpiryDate = 2022-12-27; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate.OtherLegReferenceRateTermValue = 21; ReferenceRate.OtherLegReferenceRateTermUnit = DAYS; NotionalSchedule = Custom; EffectiveDate = 2019-06-24 |
      | Rates.Swap.Inflation_Basis.UPI | combined-be1eaeda | RAT-V-01 | UnderlierID = UK-RPI; NotionalCurrency = GBP; NotionalSchedule = Accreting; DeliveryType = CASH |
      | Rates.Swap.Inflation_Basis_YoY | combined-b0463953 | RAT-V-01 | NotionalCurrency = GBP; ExpiryDate = 2040-03-15; TermofContractValue = 18; TermofContractUnit = MNTH; ReferenceRate = EUR-AI-CPI; ReferenceRateTermValue = 6; OtherLegReferenceRateTermValue = 1; OtherLegReferenceRateTermUnit = YEAR; NotionalSchedule = Amortizing; DeliveryType = N/A; PriceMultiplier = N/A |
      | Rates.Swap.Inflation_Basis_YoY.UPI | combined-59a74de5 | RAT-V-01 | NotionalCurrency = GBP; UnderlierID = EUR-AI-CPI; ReferenceRateTermValue = 12; OtherLegReferenceRateTermValue = 24; OtherLegReferenceRateTermUnit = YEAR |
      | Rates.Swap.Inflation_Basis_Zero_Coupon | combined-cf77fea6 | RAT-V-01 | NotionalCurrency = CNY; ExpiryDate = 2022-04-05; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = UK-RPI; ReferenceRateTermValue = 10; ReferenceRateTermUnit = YEAR; OtherLegReferenceRateTermValue = 11; EffectiveDate = 2019-07-11; ExpiryDateAdjusted = false; TenorCalculationMethod = ESMA |
      | Rates.Swap.Inflation_Basis_Zero_Coupon.UPI | combined-82ac542a | RAT-V-01 | NotionalCurrency = SEK; UnderlierID = EUR-AI-CPI; ReferenceRateTermValue = 4; OtherLegUnderlierID = EUR-EXT-CPI; OtherLegReferenceRateTermValue = 1; OtherLegReferenceRateTermUnit = YEAR |
      | Rates.Swap.Inflation_Fixed_Float_Zero_Coupon | combined-5aa611f3 | RAT-V-08 | NotionalCurrency = USD; ExpiryDate = 2092-03-15; TermofContractValue = 60; ReferenceRate = USA-CPI-U; ReferenceRateTermValue = -12; DeliveryType = N/A; PriceMultiplier = N/A |
      | Rates.Swap.Inflation_Swap | combined-77a8fd52 | RAT-V-01 | ExpiryDate = 1970-01-01; TermofContractValue = 999; TermofContractUnit = MNTH; ReferenceRateTermValue = 999; ReferenceRateTermUnit = YEAR; NotionalSchedule = Amortizing; DeliveryType = CASH |
      | Rates.Swap.Inflation_Swap.UPI | combined-06eacda2 | RAT-V-01 | UnderlierID = FRC-EXT-CPI; ReferenceRateTermValue = 999; ReferenceRateTermUnit = YEAR; NotionalSchedule = Custom; DeliveryType = CASH |
      | Rates.Swap.Non_Standard | combined-3039ce4a | RAT-V-01 | NotionalCurrency = USD; ExpiryDate = 2100-03-01; TermofContractValue = N/A; TermofContractUnit = N/A; NotionalSchedule = Amortizing; ReferenceRate = [AUD-CPI; UK-RPI]; ReferenceRateTermValue = 0; ReferenceRateTermUnit = YEAR; EffectiveDate = 2020-02-15; ExpiryDateAdjusted = false; TenorCalculationMethod = ESMA; OtherNotionalCurrency = EUR |
      | Rates.Swap.Non_Standard | combined-59fc7373 | RAT-V-01 | NotionalCurrency = CHF; ExpiryDate = 2022-12-27; TermofContractValue = N/A; TermofContractUnit = N/A; NotionalSchedule = Custom; DeliveryType = PHYS; ReferenceRateTermValue = 24; OtherLeg = {"OtherLegReferenceRate":["UK-RPI","USD-SOFR-COMPOUND"],"OtherLegReferenceRateTermValue":3,"OtherLegReferenceRateTermUnit":"MNTH"}; EffectiveDate = 2019-06-24 |
      | Rates.Swap.Non_Standard.UPI | combined-5b7c6c2c | RAT-V-01 | Underlying.ReferenceRateTermValue = 24; NotionalCurrency = JPY; NotionalSchedule = Accreting; OtherNotionalCurrency = USD; OtherLegUnderlying = {"OtherLegUnderlierIDSource":"FPML","OtherLegUnderlierID":"USD-LIBOR-BBA","OtherLegReferenceRateTermValue":12,"OtherLegReferenceRateTermUnit":"MNTH"} |

    @edition:2025-05
    Examples:
      | template | case | rule | inputs |
      | Other.Option.Non_Standard | combined-921b6db2 | OTH-V-GEN-01 | ExpiryDate = 1970-01-01; PriceMultiplier = 0.0001; OptionType = PUTO; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Barrier; DeliveryType = Non-Deliverable; Rates.TermofContract.TermofContractValue = 1; Rates.TermofContract.TermofContractUnit = DAYS; Rates.NotionalCurrency = GBP; Rates.ReferenceRate = [GBP-LIBOR-BBA]; Rates.ReferenceRateTermValue = 360; Rates.OtherLegReferenceRate = [GBP-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 29; Rates.OtherLegReferenceRateTermUnit = WEEK; Foreign_Exchange.OtherNotionalCurrency = PLN; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndexProp = [11423-BCRICSTI; 11423-BXII10UE]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 12; Credit.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.UnderlyingCreditIndexSeries = 4; Credit.UnderlyingCreditIndexVersion = 3; Equity.Underlying.UnderlyingInstrumentISIN = [DE0001848083; GB0008706128; US87331AAB08]; Equity.Underlying.UnderlyingInstrumentIndexProp = [34810-JP16LMO]; Equity.Underlying.UnderlyingInstrumentIndex = [MSCI EM USD]; Equity.StrikePriceType.StrikePrice = 1; Commodities.Underlying.ReferenceRate = [AGRI-WHEAT-CBOT; BARLEY-ICE]; Commodities.Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU]; Commodities.BaseProduct = NRGY > COAL |

    @edition:2025-05 @edition:2026-07
    Examples:
      | template | case | rule | inputs |
      | Commodities.Forward.Multi_Exotic_Forward | combined-82c39dec | COM-V-01a | ExpiryDate = 2036-02-29; PriceMultiplier = N/A; NotionalCurrency = NOK; BaseProduct = INFL; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]; FinalPriceType = PLAT |
      | Commodities.Forward.Multi_Exotic_Forward | combined-9e4857ed | COM-V-01a | ExpiryDate = 2018-06-30; PriceMultiplier = N/A; NotionalCurrency = MRU; BaseProduct = OTHC; Underlying.ReferenceRate = [BARLEY-ICE; AGRI-WHEAT-CBOT]; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]; Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11423-BXRTGCUT]; ReturnorPayoutTrigger = Contract for Difference (CFD); DeliveryType = PHYS; TransactionType = OPTN; FinalPriceType = BLTC |
      | Commodities.Forward.Non_Standard | combined-311954c7 | COM-V-01a | ExpiryDate = 2036-03-31; NotionalCurrency = SGD; BaseProduct = NRGY > ELEC > BSLD; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER; OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC; 11423-BXRTGCUT; 40076-DBLCMREU]; ReturnorPayoutTrigger = Contract for Difference (CFD); TransactionType = CRCK |
      | Commodities.Option.Multi_Exotic_Option | combined-756f39e0 | COM-V-01a | ExpiryDate = 2031-01-05; PriceMultiplier = 0.001; NotionalCurrency = INR; BaseProduct = INDP; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER; OTHER]; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Lookback; TransactionType = CRCK |
      | Commodities.Option.Non_Standard | combined-3c46b562 | COM-V-01a | ExpiryDate = 2400-02-29; PriceMultiplier = 25.0; NotionalCurrency = CNY; BaseProduct = ENVR > EMIS > CERE; Underlying.ReferenceRate = [ALUMINIUM ALLOY-LME 15 MONTH; LEAD-LME CASH; COPPER-LME CASH]; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 11423-BXRTGCUT; 11339-MLCIINKC]; OptionType = PUTO; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Barrier; TransactionType = CRCK; FinalPriceType = EXOF |
      | Commodities.Swap.Multi_Exotic_Swap | combined-12212515 | COM-V-01a | ExpiryDate = 2219-10-07; PriceMultiplier = 42.5; NotionalCurrency = THB; BaseProduct = FRTL; Underlying.ReferenceRate = [AGRI-WHEAT-CBOT; BARLEY-ICE]; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU] |
      | Commodities.Swap.Multi_Exotic_Swap | combined-deab47cc | COM-V-01a | ExpiryDate = 2036-01-31; PriceMultiplier = N/A; NotionalCurrency = MXN; BaseProduct = MCEX; Underlying.ReferenceRate = [BARLEY-ICE; SILVER-COMEX; SILVER-COMEX; GOLD-COMEX]; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER; OTHER]; Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11339-MLCIINKC; 11423-BXRTGCUT]; DeliveryType = OPTL; TransactionType = ORIT; FinalPriceType = ARGM |
      | Commodities.Swap.Non_Standard | combined-150f2e74 | COM-V-01a | ExpiryDate = 1970-01-01; PriceMultiplier = 9; NotionalCurrency = TRY; BaseProduct = ENVR > WTHR; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER; OTHER]; DeliveryType = PHYS; TransactionType = DIFF; FinalPriceType = IHSM; OtherBaseProduct = NRGY > OILP > URAL; OtherNotionalCurrency = USD |
      | Other.Forward.Non_Standard | combined-1772bfdd | OTH-V-GEN-01 | ExpiryDate = 2033-05-31; PriceMultiplier = 12.75; Rates.TermofContract.TermofContractValue = 1; Rates.TermofContract.TermofContractUnit = DAYS; Rates.NotionalCurrency = VES; Rates.Underlying.ReferenceRate = N/A; Rates.Underlying.UnderlyingInstrumentISIN = [DE0001848083; US87331AAB08]; Rates.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange.NotionalCurrency = KRW; Foreign_Exchange.OtherNotionalCurrency = DKK; Foreign_Exchange.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange.SettlementCurrency = USD; Foreign_Exchange.PlaceofSettlement = Guinea-Bissau; Credit = N/A; Equity = N/A; Commodities.NotionalCurrency = MRU; Commodities.Underlying.ReferenceRate = [BARLEY-ICE; PULP-ICE; LEAD-LME CASH]; Commodities.Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER; OTHER]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 11339-MLCIINKC; 40076-DBLCMREU; 40076-DBLCMREU]; Commodities.BaseProduct = OEST; Commodities.TransactionType = OTHR; Commodities.FinalPriceType = ARGM |
      | Other.Other.Non_Standard | combined-d20529b2 | OTH-V-GEN-01 | ExpiryDate = 2018-06-30; DeliveryType = Non-Deliverable; Rates.TermofContract.TermofContractValue = 999; Rates.NotionalCurrency = AED; Rates.ReferenceRate = [AUD-CPI]; Rates.ReferenceRateTermValue = 7; Rates.ReferenceRateTermUnit = DAYS; Rates.ReturnorPayoutTrigger = Forward price of underlying instrument; Rates.OtherLegReferenceRate = [AUD-CPI]; Rates.OtherLegReferenceRateTermValue = 30; Rates.OtherLegReferenceRateTermUnit = YEAR; Foreign_Exchange.NotionalCurrency = MRU; Foreign_Exchange.OtherNotionalCurrency = STN; Foreign_Exchange.ReturnorPayoutTrigger = Forward price of underlying instrument; Credit.Underlying.UnderlyingInstrumentISIN = [DE0001848083]; Credit.Underlying.UnderlyingInstrumentLEI = [549300BZXZ66F6DTIF20]; Credit.Underlying.UnderlyingInstrumentIndexProp = [11423-BCRICSTI]; Credit.DebtSeniority = N/A; Credit.ReturnorPayoutTrigger = Credit Default; Credit.UnderlyingInstrumentIndexTermValue = -21; Credit.UnderlyingInstrumentIndexTermUnit = DAYS; Credit.UnderlyingCreditIndexSeries = 999; Credit.UnderlyingCreditIndexVersion = 0; Equity.StrikePriceType = {"StrikePriceType":"No Price","StrikePrice":"PNDG","StrikePriceCurrency":"USD"}; Commodities.NotionalCurrency = SEK; Commodities.Underlying.ReferenceRate = N/A; Commodities.Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]; Commodities.BaseProduct = ENVR > EMIS > CERE; Commodities.TransactionType = ORIT; Commodities.FinalPriceType = PLAT; Commodities.OtherNotionalCurrency = NOK; Commodities.OtherBaseProduct = ENVR > EMIS > EUAE; Commodities.ReturnorPayoutTrigger = Total Return |
      | Other.Swap.Non_Standard | combined-5d264645 | OTH-V-GEN-01 | ExpiryDate = 2039-03-04; Rates.TermofContract.TermofContractValue = 21; Rates.TermofContract.TermofContractUnit = DAYS; Rates.ReferenceRateTermValue = 83; Rates.ReferenceRateTermUnit = YEAR; Rates.OtherLegReferenceRate = [GBP-SONIA-COMPOUND]; Rates.OtherLegReferenceRateTermValue = 0; Rates.OtherLegReferenceRateTermUnit = WEEK; Foreign_Exchange.SettlementCurrency = USD; Foreign_Exchange.PlaceofSettlement = "Congo, the Democratic Republic of the"; Credit.Underlying.UnderlyingInstrumentISIN = [DE0001848083; GB0008706128; US92857WBQ24]; Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550]; Credit.DebtSeniority = N/A; Equity.Underlying.UnderlyingInstrumentISIN = [ES0113900J37]; Equity.ReturnorPayoutTrigger = Variance; Commodities.Underlying.ReferenceRate.ReferenceRate = [OTHER; OIL-BRENT/BFOE-ARGUS CRUDE; OIL-WTI-NYMEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [AGRI-CORN-CBOT; COAL-ARA-EEX; BARLEY-ICE]; Commodities.Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]; Commodities.BaseProduct = NRGY > NGAS > GASP; Commodities.TransactionType = CRCK; Commodities.FinalPriceType = ARGM; Commodities.OtherBaseProduct = NRGY > NGAS > GASP |

  Scenario Outline: A fault in combined-99db1fa1 is refused
    Given a Commodities.Forward.Non_Standard request with ExpiryDate = 1970-01-01; PriceMultiplier = 1000; NotionalCurrency = AUD; BaseProduct = FRGT > CSHP; Underlying.ReferenceRate = [SILVER-COMEX; AGRI-WHEAT-CBOT; GOLD-COMEX]; Underlying.UnderlyingInstrumentIndex = [OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU; 11339-MLCIINKC; 11423-BXRTGCUT]; DeliveryType = PHYS; TransactionType = OTCT; FinalPriceType = ARGM
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-1609-invalid-product-two-bases | COM-V-02 | BaseProduct = {"INFL":{},"MCEX":{}} |  |
      | combined-1609-invalid-prop-first-of-two | COM-V-06 | Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = [00000-NOSUCHINDEX; 11423-BXRTGCUT] | "Error: Given Index/ices must be an existing and valid Commodities or Multi-Asset Index" |
      | combined-1609-invalid-rate-trailing-space | COM-V-07 | Underlying.ReferenceRate = ["AGRI-WHEAT-CBOT "]; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = N/A |  |

  Scenario Outline: A fault in combined-8ddec3bc is refused
    Given a Commodities.Forward.Single_Index.UPI request with BaseProduct = INFL
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-before-2026-07-spreadbets-forward-index-upi | COM-V-01b | ReturnorPayoutTrigger = Spreadbets |  |

  Scenario Outline: A fault in combined-820c016a is refused
    Given a Commodities.Option.Multi_Exotic_Option request with ExpiryDate = 2030-03-01; PriceMultiplier = 20; NotionalCurrency = STN; Underlying.ReferenceRate = [GOLD-COMEX; SILVER-COMEX; COPPER-LME CASH; GOLD-COMEX]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU; 11423-BXRTGCUT; 11339-MLCIINKC]; Underlying.UnderlyingInstrumentIndex = [OTHER]; OptionType = OPTL; FinalPriceType = IHSM
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-expiry-option-exotic-STN | COM-V-12 | ExpiryDate = 2018-06-29 | "Error: The given currency 'STN' is only available for instruments with Expiry Date of 2018-06-30 and onwards" |
      | combined-expiry-option-exotic-no-such-day | COM-V-10 | ExpiryDate = 2100-02-29 | "Expiry Date must be in the \\"YYYY-MM-DD\\" format." |
      | combined-near-com-prop-of-equity | COM-V-06 | Underlying.ReferenceRate = [GOLD-COMEX; SILVER-COMEX]; Underlying.UnderlyingInstrumentIndexProp = [11339-MLCIINKC; 11423-BXII10UE; 34810-JP16LMO] | "Error: Given Index/ices must be an existing and valid Commodities or Multi-Asset Index" |
      | combined-type-option-exotic-PriceMultiplier | COM-V-01a | PriceMultiplier = "1" |  |

    @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-2678-matrix-option-exotic-one-prop-FRTL | COM-V-09 | BaseProduct = FRTL; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT]; Underlying.UnderlyingInstrumentIndex = N/A |  |

  Scenario Outline: A fault in combined-3c46b562 is refused
    Given a Commodities.Option.Non_Standard request with ExpiryDate = 2400-02-29; PriceMultiplier = 25.0; NotionalCurrency = CNY; BaseProduct = ENVR > EMIS > CERE; Underlying.ReferenceRate = [ALUMINIUM ALLOY-LME 15 MONTH; LEAD-LME CASH; COPPER-LME CASH]; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 11423-BXRTGCUT; 11339-MLCIINKC]; OptionType = PUTO; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Barrier; TransactionType = CRCK; FinalPriceType = EXOF
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-twin-com-rate-repeated | COM-V-08 | Underlying.ReferenceRate = [AGRI-WHEAT-CBOT; BARLEY-ICE; AGRI-WHEAT-CBOT]; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = N/A |  |
      | combined-underliers-option-nstd-repeated-rate | COM-V-08 | Underlying.ReferenceRate = [AGRI-WHEAT-CBOT; BARLEY-ICE; AGRI-WHEAT-CBOT]; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = N/A |  |

  Scenario Outline: A fault in combined-79461a94 is refused
    Given a Commodities.Option.Single_Index request with ExpiryDate = 2018-06-30; PriceMultiplier = 0.5; NotionalCurrency = STN; BaseProduct = OEST; OptionType = OPTL; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Other Path Dependent; DeliveryType = OPTL; TransactionType = SWAP; FinalPriceType = ARGM
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-before-2026-07-MCEX-option-index | COM-V-18 | BaseProduct = MCEX |  |

  Scenario Outline: A fault in combined-b48f4f97 is refused
    Given a Commodities.Swap.Basis_Swap request with ExpiryDate = 2500-12-31; PriceMultiplier = 0.000731; NotionalCurrency = USD; BaseProduct = METL > NPRM > ZINC; OtherBaseProduct = AGRI > GROS > FWHT; ReferenceRate = NATURAL GAS-CHICAGO CITYGATES-DAY AHEAD-ICE; OtherReferenceRate = ZINC-LME CASH; ReturnorPayoutTrigger = Total Return; DeliveryType = PHYS; TransactionType = DIFF; FinalPriceType = PLAT
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-near-com-rate-padded | COM-V-07 | OtherReferenceRate = "OIL-WTI-NYMEX " |  |

  Scenario Outline: A fault in combined-c57aff9c is refused
    Given a Commodities.Swap.Multi_Exotic_Swap request with ExpiryDate = 2018-06-30; PriceMultiplier = 2.5; NotionalCurrency = MRU; BaseProduct = MCEX; Underlying.ReferenceRate = [SILVER-COMEX; AGRI-WHEAT-CBOT; SILVER-COMEX]; Underlying.UnderlyingInstrumentIndex = [OTHER]; Underlying.UnderlyingInstrumentIndexProp = [11423-BXRTGCUT; 40076-DBLCMREU; 11339-MLCIINKC; 11423-BXRTGCUT]; ReturnorPayoutTrigger = Total Return; DeliveryType = OPTL; TransactionType = TAPO; FinalPriceType = GBCL
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-expiry-swap-exotic-MRU | COM-V-12 | ExpiryDate = 2018-06-29 | "Error: The given currency 'MRU' is only available for instruments with Expiry Date of 2018-06-30 and onwards" |
      | combined-twin-com-multiplier-too-large | COM-V-11 | PriceMultiplier = 100000000000000000 | "Price Multiplier cannot be greater 99999999999999999" |

    @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-2678-matrix-swap-exotic-one-index-INDP | COM-V-09 | BaseProduct = INDP; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndexProp = N/A |  |
      | combined-2678-unlisted-second-index | COM-V-04 | BaseProduct = NRGY; Underlying.ReferenceRate = N/A; Underlying.UnderlyingInstrumentIndex = [OTHER; OTHER; UNLISTED INDEX]; Underlying.UnderlyingInstrumentIndexProp = N/A |  |

  Scenario Outline: A fault in combined-ef235620 is refused
    Given a Commodities.Swap.Non_Standard request with ExpiryDate = 2036-04-30; NotionalCurrency = BRL; BaseProduct = FRTL > DAPH; Underlying.ReferenceRate.ReferenceRate = [COAL-ARA-EEX; LEAD-LME CASH; AGRI-CORN-CBOT]; Underlying.ReferenceRate.OtherReferenceRate = [ZINC-LME CASH; GOLD-COMEX; OIL-WTI-NYMEX]; Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11339-MLCIINKC]; ReturnorPayoutTrigger = Total Return; DeliveryType = OPTL; TransactionType = MINI; FinalPriceType = BLTC; OtherNotionalCurrency = USD; OtherBaseProduct = FRGT > WETF > TNKR
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-expiry-swap-nstd-other-VES | COM-V-12 | ExpiryDate = 2018-08-19; OtherNotionalCurrency = VES | "Error: The given currency 'VES' is only available for instruments with Expiry Date of 2018-08-20 and onwards" |
      | combined-twin-com-other-rate-repeated | COM-V-08 | Underlying.ReferenceRate.ReferenceRate = [AGRI-WHEAT-CBOT]; Underlying.ReferenceRate.OtherReferenceRate = [COAL-ARA-EEX; COAL-ARA-EEX]; Underlying.UnderlyingInstrumentIndexProp = N/A; OtherBaseProduct = NRGY > COAL |  |
      | combined-underliers-swap-nstd-empty-other-rates | COM-V-03 | Underlying.ReferenceRate.ReferenceRate = [AGRI-WHEAT-CBOT]; Underlying.ReferenceRate.OtherReferenceRate = []; Underlying.UnderlyingInstrumentIndexProp = N/A; OtherBaseProduct = METL > PRME > GOLD |  |
      | combined-underliers-swap-nstd-foreign-prop | COM-V-06 | Underlying.ReferenceRate.ReferenceRate = [AGRI-WHEAT-CBOT]; Underlying.ReferenceRate.OtherReferenceRate = N/A; Underlying.UnderlyingInstrumentIndexProp = [11423-BXII10UE; 34810-JP16LMO] | "Error: Given Index/ices must be an existing and valid Commodities or Multi-Asset Index" |
      | combined-underliers-swap-nstd-rate-case | COM-V-07 | Underlying.ReferenceRate.ReferenceRate = [AGRI-WHEAT-CBOT; BARLEY-ICE; GOLD-Comex]; Underlying.ReferenceRate.OtherReferenceRate = N/A; Underlying.UnderlyingInstrumentIndexProp = N/A |  |

  Scenario Outline: A fault in combined-40f37432 is refused
    Given a Commodities.Swap.Single_Index request with ExpiryDate = 2032-11-05; PriceMultiplier = 10; NotionalCurrency = JPY; BaseProduct = POLY; Underlying.UnderlyingInstrumentIndex = N/A; Underlying.UnderlyingInstrumentIndexProp = 40076-DBLCI-MR total return (EUR) with 110 bps cost; ReturnorPayoutTrigger = Total Return; DeliveryType = PHYS; TransactionType = TAPO; FinalPriceType = PLAT
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-before-2026-07-MCEX-swap-index | COM-V-18 | BaseProduct = MCEX |  |

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-twin-com-ves-too-early | COM-V-12 | ExpiryDate = 2018-08-19; NotionalCurrency = VES | "Error: The given currency 'VES' is only available for instruments with Expiry Date of 2018-08-20 and onwards" |

  Scenario Outline: A fault in combined-9c83fcae is refused
    Given a Foreign_Exchange.Forward.Forward request with NotionalCurrency = BRL; ExpiryDate = 1970-01-01; DeliveryType = CASH; PriceMultiplier = 0.0001
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-first-forward-stn | OTH-V-GEN-05 | NotionalCurrency = STN; ExpiryDate = 2018-06-29 | "Error: The given currency 'STN' is only available for instruments with Expiry Date of 2018-06-30 and onwards" |

  Scenario Outline: A fault in combined-fd75325a is refused
    Given a Foreign_Exchange.Forward.Non_Standard request with ExpiryDate = 2018-06-30; PriceMultiplier = 0.0001; UnderlyingAssetType = Options; ReturnorPayoutTrigger = Spreadbets; SettlementCurrency = MRU; PlaceofSettlement = "Korea, Republic of"
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-fx-2025-rolling-trigger | OTH-V-GEN-01 | ReturnorPayoutTrigger = Rolling spot |  |

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-first-nstd-forward-mru | OTH-V-GEN-05 | ExpiryDate = 2018-06-29 | "Error: The given currency 'MRU' is only available for instruments with Expiry Date of 2018-06-30 and onwards" |
      | combined-fx-limit-nstd-forward-latest | OTH-V-GEN-03 | ExpiryDate = 2501-01-01 | "Expiry Date cannot be greater than \\"2500-12-31\\"." |
      | combined-fx-limit-nstd-forward-multiplier-largest | OTH-V-GEN-04 | PriceMultiplier = 100000000000000000 | "Price Multiplier cannot be greater 99999999999999999" |
      | combined-fx-wrong-nstd-forward-UnderlyingAssetType-Forwards | OTH-V-GEN-01 | UnderlyingAssetType = Forwards |  |

  Scenario Outline: A fault in combined-88894498 is refused
    Given a Foreign_Exchange.Forward.Non_Standard.UPI request with UnderlierID = GBP; OtherUnderlierID = XXX; UnderlyingAssetType = Futures; ReturnorPayoutTrigger = Contract for Difference (CFD); DeliveryType = PHYS; PlaceofSettlement = United Kingdom; SettlementCurrency = INR
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-fx-2025-rolling-trigger-upi | OTH-V-GEN-01 | ReturnorPayoutTrigger = Rolling spot |  |

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-missing-nstd-forward-upi-ReturnorPayoutTrigger | OTH-V-GEN-01 | ReturnorPayoutTrigger = N/A |  |

  Scenario Outline: A fault in combined-9690e77b is refused
    Given a Foreign_Exchange.Forward.Rolling_Spot request with NotionalCurrency = ZAR; SettlementCurrency = JPY; DeliveryType = PHYS; PriceMultiplier = 100
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-limit-rolling-spot-multiplier-zero | OTH-V-GEN-04 | PriceMultiplier = 0 | "Price Multiplier must be greater than 0." |

  Scenario Outline: A fault in combined-e30907a2 is refused
    Given a Foreign_Exchange.Forward.Vol_Var request with NotionalCurrency = GBP; ExpiryDate = 2017-03-31; OtherNotionalCurrency = JPY; SettlementCurrency = JMD; DeliveryType = N/A; PriceMultiplier = N/A
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-first-vol-var-ves | OTH-V-GEN-05 | ExpiryDate = 2018-08-19; OtherNotionalCurrency = VES | "Error: The given currency 'VES' is only available for instruments with Expiry Date of 2018-08-20 and onwards" |

  Scenario Outline: A fault in combined-b80afff0 is refused
    Given a Foreign_Exchange.Option.Barrier_Option request with NotionalCurrency = STN; ExpiryDate = 2500-12-31; DeliveryType = OPTL; OtherNotionalCurrency = INR; SettlementCurrency = CHF; PriceMultiplier = 0.0001
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-limit-barrier-multiplier-largest | OTH-V-GEN-04 | PriceMultiplier = 100000000000000000 | "Price Multiplier cannot be greater 99999999999999999" |

  Scenario Outline: A fault in combined-b2f44b50 is refused
    Given a Foreign_Exchange.Option.Digital_Option request with NotionalCurrency = USD; ExpiryDate = 2017-12-31; OptionType = PUTO; OtherNotionalCurrency = JPY; SettlementCurrency = GBP; DeliveryType = N/A; PriceMultiplier = N/A
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-limit-digital-no-such-day | OTH-V-GEN-03 | ExpiryDate = 2035-02-29 | "Expiry Date must be in the \\"YYYY-MM-DD\\" format." |

  Scenario Outline: A fault in combined-7e4cd021 is refused
    Given a Foreign_Exchange.Option.NDO.UPI request with OtherUnderlierID = KRW; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Other Path Dependent; SettlementCurrency = EUR
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-delivery-ndo-upi-given | FX-P-03 | DeliveryType = CASH |  |

  Scenario Outline: A fault in combined-fefa15a8 is refused
    Given a Foreign_Exchange.Option.Non_Standard request with NotionalCurrency = INR; ExpiryDate = 1970-01-01; PriceMultiplier = 100; UnderlyingAssetType = Futures; ValuationMethodorTrigger = Digital Barrier; OtherNotionalCurrency = EUR
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-cny-nstd-option-elsewhere | OTH-V-FX-02 | NotionalCurrency = CNY; OtherNotionalCurrency = CNY; PlaceofSettlement = China; SettlementCurrency = CNY | (FX-V-13) "Error: Place of Settlement must be Hong Kong" |
      | combined-fx-limit-nstd-option-earliest | OTH-V-GEN-03 | ExpiryDate = 1969-12-31 | "Expiry Date cannot be less than \\"1970-01-01\\"." |
      | combined-fx-limit-nstd-option-multiplier-zero | OTH-V-GEN-04 | PriceMultiplier = 0 | "Price Multiplier must be greater than 0." |

  Scenario Outline: A fault in combined-b528bb92 is refused
    Given a Foreign_Exchange.Option.Vanilla_Option request with NotionalCurrency = USD; ExpiryDate = 2018-06-30; OptionType = PUTO; OptionExerciseStyle = AMER; OtherNotionalCurrency = MRU; DeliveryType = N/A
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-fx-first-vanilla-mru | OTH-V-GEN-05 | ExpiryDate = 2018-06-29 | "Error: The given currency 'MRU' is only available for instruments with Expiry Date of 2018-06-30 and onwards" |
      | combined-fx-limit-vanilla-latest | OTH-V-GEN-03 | ExpiryDate = 2501-01-01 | "Expiry Date cannot be greater than \\"2500-12-31\\"." |

  Scenario Outline: A fault in combined-7bbb04f6 is refused
    Given a Other.Forward.Non_Standard request with ExpiryDate = 2033-01-07; PriceMultiplier = 1000000; DeliveryType = Physical; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2000-01-10; Rates.NotionalCurrency = USD; Rates.Underlying.ReferenceRate.ReferenceRate = [GBP-SONIA ICE Compounded Index 2D Lag]; Rates.Underlying.ReferenceRate.ReferenceRateTermValue = 30; Rates.Underlying.ReferenceRate.ReferenceRateTermUnit = DAYS; Rates.Underlying.UnderlyingInstrumentISIN = [GB0008706128]; Foreign_Exchange = N/A; Equity.Underlying.UnderlyingInstrumentISIN = [US92857WBQ24; DE0001848083]; Commodities = N/A
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-multi-edition-forward-equity-does-not-take-other-yet | OTH-V-GEN-01 | Equity.Underlying.UnderlyingInstrumentISIN = [OTHER] |  |

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-multi-array-forward-a-multiplier-as-text | OTH-V-GEN-01 | PriceMultiplier = "1" |  |
      | combined-multi-limit-forward-a-multiplier-of-0 | OTH-V-GEN-04 | PriceMultiplier = 0 | "Price Multiplier must be greater than 0" |
      | combined-multi-limit-forward-expiry-after-2500 | OTH-V-GEN-03 | ExpiryDate = 2501-01-01 | "Expiry Date cannot be greater than \\"2500-12-31\\"" |
      | combined-multi-missing-forward-no-block-at-all | OTH-V-GEN-01 | Rates = N/A; Credit = N/A; Equity = N/A |  |
      | combined-near-multi-expiry-too-late | OTH-V-GEN-03 | ExpiryDate = 2501-01-01 | "Expiry Date cannot be greater than \\"2500-12-31\\"" |
      | combined-near-multi-no-block | OTH-V-GEN-02 | Rates = N/A; Credit = N/A; Equity = N/A | "/Attributes/UnderlyingAssetClass: object has too few properties (found 0 but schema requires at least 1)" |
      | combined-twin-multi-expiry-too-late | OTH-V-GEN-03 | ExpiryDate = 2501-01-01 | "Expiry Date cannot be greater than \\"2500-12-31\\"" |
      | combined-twin-multi-multiplier-zero | OTH-V-GEN-04 | PriceMultiplier = 0 | "Price Multiplier must be greater than 0" |

  Scenario Outline: A fault in combined-60fb6ad4 is refused
    Given a Other.Option.Non_Standard request with ExpiryDate = 2500-12-31; OptionType = PUTO; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Digital Barrier; DeliveryType = Elect at Exercise; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2026-05-15; Rates.NotionalCurrency = CNY; Rates.ReferenceRate = [USD-LIBOR-BBA; USD-LIBOR-LIBO]; Rates.ReferenceRateTermValue = 24; Rates.OtherNotionalCurrency = CHF; Rates.OtherLegReferenceRate = [USD-LIBOR-LIBO]; Rates.OtherLegReferenceRateTermValue = 3; Rates.OtherLegReferenceRateTermUnit = MNTH; Foreign_Exchange.NotionalCurrency = USD; Foreign_Exchange.OtherNotionalCurrency = JPY; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [ITRAXX EUROPE; CDX.NA.IG; ABX.HE.A]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 28; Credit.UnderlyingInstrumentIndexTermUnit = DAYS; Credit.UnderlyingCreditIndexSeries = 0; Credit.UnderlyingCreditIndexVersion = 0; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [KOSPI 200; MSCI EM USD]; Equity.StrikePriceType.StrikePrice = 0; Commodities.Underlying.ReferenceRate = [SILVER-COMEX; ZINC-LME CASH; GOLD-COMEX]; Commodities.Underlying.UnderlyingInstrumentIndexProp = [40076-DBLCMREU; 11339-MLCIINKC]; Commodities.BaseProduct = FRTL > UREA; Commodities.TransactionType = SWAP; Commodities.FinalPriceType = BLTC
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-isin-prefix-third-entry | OTH-V-ID-02b | Equity.Underlying.UnderlyingInstrumentIndex = N/A; Equity.Underlying.UnderlyingInstrumentISIN = [DE0001848083; GB0008706128; ZZ0008706127]; Equity.StrikePriceType.StrikePrice = 1.5 |  |
      | combined-near-multi-lei-case | OTH-V-ID-03 | Credit.Underlying.UnderlyingInstrumentIndex = N/A; Credit.Underlying.UnderlyingInstrumentISIN = [US87331AAB08]; Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550; 549300bzxz66f6dtif20]; Credit.UnderlyingInstrumentIndexTermValue = N/A; Credit.UnderlyingInstrumentIndexTermUnit = N/A; Credit.UnderlyingCreditIndexSeries = N/A; Credit.UnderlyingCreditIndexVersion = N/A | "/Attributes/UnderlyingAssetClass/Credit/Underlying/UnderlyingInstrumentLEI/1: ECMA 262 regex" |
      | combined-twin-multi-rates-one-currency-two-legs | OTH-V-RATES-01 | Rates.TermofContract.EffectiveDate = N/A; Rates.TermofContract.TermofContractValue = 5; Rates.TermofContract.TermofContractUnit = YEAR; Rates.NotionalCurrency = EUR; Rates.ReferenceRate = [EUR-EURIBOR-Reuters]; Rates.ReferenceRateTermValue = 6; Rates.OtherNotionalCurrency = EUR; Rates.OtherLegReferenceRate = [USD-LIBOR-BBA] | "Error: Notional Currency and Other Notional Currency cannot be identical" |

  Scenario Outline: A fault in combined-6bdf7de6 is refused
    Given a Other.Other.Non_Standard request with ExpiryDate = 2029-03-02; PriceMultiplier = 0.0001; DeliveryType = Elect at Settlement; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2017-08-20; Rates.NotionalCurrency = STN; Rates.ReferenceRate = [GBP-SONIA-COMPOUND]; Rates.ReferenceRateTermValue = 1; Rates.ReferenceRateTermUnit = YEAR; Rates.OtherLegReferenceRate = [AUD-LIBOR-BBA; GBP-LIBOR-BBA; USD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 7; Rates.OtherLegReferenceRateTermUnit = DAYS; Rates.ReturnorPayoutTrigger = Spreadbets; Foreign_Exchange.NotionalCurrency = STN; Foreign_Exchange.OtherNotionalCurrency = MRU; Foreign_Exchange.ReturnorPayoutTrigger = Contract for Difference (CFD); Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentLEI = [549300BZXZ66F6DTIF20; OTHER; 5493005BBCF84ICNQ550]; Credit.DebtSeniority = N/A; Credit.ReturnorPayoutTrigger = Total Return; Equity.Underlying.UnderlyingInstrumentISIN = N/A; Equity.Underlying.UnderlyingInstrumentIndex = [MSCI EM USD]; Equity.ReturnorPayoutTrigger = Price; Equity.StrikePriceType = {"StrikePriceType":"Yield","StrikePrice":0.1234567891}; Commodities.NotionalCurrency = AUD; Commodities.Underlying.ReferenceRate.ReferenceRate = [COAL-ARA-EEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [GOLD-COMEX]; Commodities.BaseProduct = PAPR > NSPT; Commodities.TransactionType = MINI; Commodities.FinalPriceType = IHSM; Commodities.OtherBaseProduct = AGRI > SOFT > CCOA; Commodities.ReturnorPayoutTrigger = Forward price of underlying instrument
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-1441-id-other-credit-isin-lower-case | OTH-V-ID-01 | Credit.Underlying.UnderlyingInstrumentLEI = N/A; Credit.Underlying.UnderlyingInstrumentISIN = [gb0008706128]; Credit.ReturnorPayoutTrigger = N/A; Credit.DebtSeniority = SNDB | "/Attributes/UnderlyingAssetClass/Credit/Underlying/UnderlyingInstrumentISIN/0: ECMA 262 regex \\"^(?!(EZ\|QZ))[A-Z]{2}[A-Z0-9]{9}[0-9]$\\" does not match input string \\"gb0008706128\\"" |
      | combined-1441-rates-other-one-currency-twice-with-two-legs | OTH-V-RATES-01 | Rates.TermofContract.EffectiveDate = N/A; Rates.TermofContract.TermofContractValue = 5; Rates.TermofContract.TermofContractUnit = YEAR; Rates.NotionalCurrency = USD; Rates.ReferenceRate = [EUR-EURIBOR-Reuters]; Rates.ReferenceRateTermValue = 6; Rates.ReferenceRateTermUnit = MNTH; Rates.OtherLegReferenceRate = [USD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 6; Rates.OtherLegReferenceRateTermUnit = MNTH; Rates.ReturnorPayoutTrigger = N/A; Rates.OtherNotionalCurrency = USD | "Error: Notional Currency and Other Notional Currency cannot be identical" |
      | combined-1441-seniority-other-a-lone-isin-without-seniority | OTH-V-CR-04 | Credit.Underlying.UnderlyingInstrumentLEI = N/A; Credit.Underlying.UnderlyingInstrumentISIN = [US87331AAB08]; Credit.ReturnorPayoutTrigger = N/A | "Error: Debt Seniority must be one of (SNDB, MZZD, SBOD, JUND) if Underlying Instrument ISIN/LEI is selected" |
      | combined-1441-seniority-other-a-proprietary-index-with-seniority | OTH-V-CR-05 | Credit.Underlying.UnderlyingInstrumentLEI = N/A; Credit.Underlying.UnderlyingInstrumentIndexProp = [11423-BCRICSTI]; Credit.ReturnorPayoutTrigger = N/A; Credit.UnderlyingInstrumentIndexTermValue = 5; Credit.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.UnderlyingCreditIndexSeries = 3; Credit.UnderlyingCreditIndexVersion = 5; Credit.DebtSeniority = JUND | "Error: Debt Seniority can't be one of (SNDB, MZZD, SBOD, JUND) if Underlying Instrument Index is selected" |
      | combined-multi-edition-other-equity-does-not-take-a-repeated-isin-yet | OTH-V-GEN-01 | Equity.Underlying.UnderlyingInstrumentIndex = N/A; Equity.Underlying.UnderlyingInstrumentISIN = [GB0008706128; GB0008706128]; Equity.ReturnorPayoutTrigger = N/A; Equity.StrikePriceType = N/A |  |
      | combined-near-multi-commodities-one-currency | OTH-V-COM-01 | Commodities.NotionalCurrency = GBP; Commodities.Underlying.ReferenceRate.ReferenceRate = [GOLD-COMEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = N/A; Commodities.BaseProduct = METL > PRME > GOLD; Commodities.TransactionType = OTCT; Commodities.FinalPriceType = EXOF; Commodities.OtherBaseProduct = N/A; Commodities.ReturnorPayoutTrigger = N/A; Commodities.OtherNotionalCurrency = GBP | "Error: Notional Currency and Other Notional Currency cannot be identical" |
      | combined-near-multi-credit-prop | OTH-V-ID-05a | Credit.Underlying.UnderlyingInstrumentLEI = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [CDX.NA.IG]; Credit.Underlying.UnderlyingInstrumentIndexProp = [11423-BCRICSTI; 11423-BXII10UE; 34810-JP16LMO]; Credit.ReturnorPayoutTrigger = N/A; Credit.UnderlyingInstrumentIndexTermValue = 5; Credit.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.UnderlyingCreditIndexSeries = 3; Credit.UnderlyingCreditIndexVersion = 2; Equity.Underlying.UnderlyingInstrumentIndex = N/A; Equity.Underlying.UnderlyingInstrumentISIN = [GB0008706128]; Equity.Underlying.UnderlyingInstrumentIndexProp = [34810-JP16LMO]; Equity.ReturnorPayoutTrigger = N/A; Equity.StrikePriceType = N/A | "Error: Given Index/ices must be an existing and valid Credit or Multi-Asset Index" |
      | combined-near-multi-lei-check-digits | OTH-V-ID-04 | Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550; OTHER; 549300BZXZ66F6DTIF21]; Credit.Underlying.UnderlyingInstrumentISIN = [US87331AAB08]; Credit.ReturnorPayoutTrigger = N/A | "Underlying instrument ISIN or LEI must be a valid ISIN or LEI" |
      | combined-near-multi-strike-currency-too-early | OTH-V-GEN-05 | ExpiryDate = 2018-08-19; Equity.Underlying.UnderlyingInstrumentIndex = N/A; Equity.Underlying.UnderlyingInstrumentISIN = [GB0008706128]; Equity.ReturnorPayoutTrigger = N/A; Equity.StrikePriceType.StrikePriceType = No Price; Equity.StrikePriceType.StrikePrice = PNDG; Equity.StrikePriceType.StrikePriceCurrency = VES | "Error: The given currency 'VES' is only available for instruments with Expiry Date of 2018-08-20 and onwards" |
      | combined-twin-multi-identical-legs-once-restated | OTH-V-RATES-02b | Rates.TermofContract.EffectiveDate = N/A; Rates.TermofContract.TermofContractValue = 5; Rates.TermofContract.TermofContractUnit = YEAR; Rates.NotionalCurrency = EUR; Rates.ReferenceRate = [EUR-EURIBOR-Reuters]; Rates.ReferenceRateTermValue = 12; Rates.ReferenceRateTermUnit = MNTH; Rates.OtherLegReferenceRate = [EUR-EURIBOR-Reuters]; Rates.OtherLegReferenceRateTermValue = 1; Rates.OtherLegReferenceRateTermUnit = YEAR; Rates.ReturnorPayoutTrigger = N/A |  |
      | combined-twin-multi-isin-without-seniority | OTH-V-CR-04 | Credit.Underlying.UnderlyingInstrumentLEI = N/A; Credit.Underlying.UnderlyingInstrumentISIN = [US87331AAB08]; Credit.ReturnorPayoutTrigger = N/A | "Error: Debt Seniority must be one of (SNDB, MZZD, SBOD, JUND) if Underlying Instrument ISIN/LEI is selected" |
      | combined-twin-multi-series-zero-beside-isin | OTH-V-CR-03 | Credit.Underlying.UnderlyingInstrumentLEI = N/A; Credit.Underlying.UnderlyingInstrumentISIN = [US87331AAB08]; Credit.Underlying.UnderlyingInstrumentIndex = [CDX.NA.IG]; Credit.ReturnorPayoutTrigger = N/A; Credit.UnderlyingInstrumentIndexTermValue = 5; Credit.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.UnderlyingCreditIndexSeries = 0; Credit.UnderlyingCreditIndexVersion = 2 | "Error: Index Series and Index Version can only be zero if there are more than 1 Underlying Instrument Indices or at least 1 Index Prop" |
      | combined-twin-multi-settlement-elect-at-settlement | OTH-V-FX-04 | Foreign_Exchange.NotionalCurrency = EUR; Foreign_Exchange.OtherNotionalCurrency = USD; Foreign_Exchange.ReturnorPayoutTrigger = N/A; Foreign_Exchange.SettlementCurrency = USD | "Error: Delivery Type must be Cash" |
      | combined-twin-multi-two-leis-with-seniority | OTH-V-CR-06 | Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550; 549300BZXZ66F6DTIF20]; Credit.ReturnorPayoutTrigger = N/A; Credit.DebtSeniority = SNDB | "Error: Debt Seniority can't be one of (SNDB, MZZD, SBOD, JUND) if multiple Underlying Instruments are selected" |

  Scenario Outline: A fault in combined-3f7e7586 is refused
    Given a Other.Other.Non_Standard.UPI request with DeliveryType = Elect at Settlement; Rates.Underlying.ReferenceRateTermValue = 5; Rates.Underlying.ReferenceRateTermUnit = WEEK; Rates.OtherLegUnderlying = {"OtherLegUnderlierIDSource":"FPML","OtherLegUnderlierID":"EUR-EURIBOR-Reuters","OtherLegReferenceRateTermValue":1,"OtherLegReferenceRateTermUnit":"MNTH"}; Foreign_Exchange.ReturnorPayoutTrigger = Spreadbets; Credit.Underlying.UnderlierType.UnderlierIDSource = CRIDX; Credit.Underlying.UnderlierType.UnderlierID = ABX.HE.A; Credit.Underlying.UnderlierType.DebtSeniority = N/A; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermValue = 5; Credit.Underlying.UnderlierType.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.Underlying.UnderlierType.UnderlyingCreditIndexSeries = 999; Credit.Underlying.UnderlierType.UnderlyingCreditIndexVersion = 5; Credit.ReturnorPayoutTrigger = Other; Equity.Underlying.UnderlierType.UnderlierIDSource = EQIDX; Equity.Underlying.UnderlierType.UnderlierID = MSCI EM USD; Equity.ReturnorPayoutTrigger = Total Return; Commodities.NotionalCurrency = CHF; Commodities.Underlying.UnderlierType.UnderlierID = LEAD-LME CASH; Commodities.BaseProduct = AGRI > GROS > OTHR; Commodities.ReturnorPayoutTrigger = Total Return; Commodities.OtherBaseProduct = METL > PRME > OTHR; Commodities.OtherNotionalCurrency = USD; Commodities.OtherUnderlying = {"OtherUnderlierIDSource":"COMM","OtherUnderlierID":"SILVER-COMEX"}; ValuationMethodorTrigger = Asian; OptionType = CALL; OptionExerciseStyle = BERM
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-multi-unknown-other-upi-a-basket-beside-an-underlier | OTH-V-GEN-01 | Equity.Underlying.UnderlierType.UnderlierIDSource = ISIN; Equity.Underlying.UnderlierType.UnderlierID = GB0008706128; Equity.Underlying.Basket = {}; Equity.ReturnorPayoutTrigger = N/A |  |

  Scenario Outline: A fault in combined-14c3819b is refused
    Given a Other.Swap.Non_Standard request with ExpiryDate = 2035-12-01; PriceMultiplier = 10.0; Rates.TermofContract.TermofContractValue = N/A; Rates.TermofContract.TermofContractUnit = N/A; Rates.TermofContract.EffectiveDate = 2030-01-01; Rates.NotionalCurrency = JPY; Rates.ReferenceRate = [GBP-LIBOR-BBA; EUR-EURIBOR-Reuters; AUD-CPI]; Rates.ReferenceRateTermValue = 0; Rates.ReferenceRateTermUnit = DAYS; Rates.OtherNotionalCurrency = GBP; Rates.OtherLegReferenceRate = [GBP-LIBOR-BBA; AUD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 120; Rates.OtherLegReferenceRateTermUnit = MNTH; Foreign_Exchange.NotionalCurrency = AUD; Foreign_Exchange.OtherNotionalCurrency = CNY; Foreign_Exchange.SettlementCurrency = CNY; Foreign_Exchange.PlaceofSettlement = China; Credit.Underlying.UnderlyingInstrumentISIN = N/A; Credit.Underlying.UnderlyingInstrumentIndex = [iBoxx EUR CoCo; ITRAXX EUROPE]; Credit.Underlying.UnderlyingInstrumentIndexProp = [11423-BXII10UE; 11423-BCRICSTI]; Credit.DebtSeniority = N/A; Credit.UnderlyingInstrumentIndexTermValue = 999; Credit.UnderlyingInstrumentIndexTermUnit = YEAR; Credit.UnderlyingCreditIndexSeries = 1; Credit.UnderlyingCreditIndexVersion = 1; Equity.Underlying.UnderlyingInstrumentISIN = [DE0001848083]; Equity.Underlying.UnderlyingInstrumentIndex = [CAC 40; KOSPI 200]; Equity.ReturnorPayoutTrigger = Volatility; Commodities.NotionalCurrency = USD; Commodities.Underlying.ReferenceRate.ReferenceRate = [AGRI-WHEAT-CBOT; AGRI-CORN-CBOT; AGRI-CANOLA-ICE]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = [NATURAL GAS-NYMEX; NATURAL GAS-CHICAGO CITYGATES-DAY AHEAD-ICE]; Commodities.BaseProduct = AGRI > GROS > FWHT; Commodities.TransactionType = CRCK; Commodities.FinalPriceType = ARGM; Commodities.ReturnorPayoutTrigger = Contract for Difference (CFD); Commodities.OtherNotionalCurrency = EUR; Commodities.OtherBaseProduct = NRGY > NGAS > TTFG
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-1441-fx-swap-a-place-without-a-settlement-currency | OTH-V-FX-03 | Foreign_Exchange.NotionalCurrency = EUR; Foreign_Exchange.OtherNotionalCurrency = USD; Foreign_Exchange.SettlementCurrency = N/A; Foreign_Exchange.PlaceofSettlement = Hong Kong | "/Attributes/UnderlyingAssetClass/Foreign_Exchange: property \\"PlaceofSettlement\\" of object has missing property dependencies" |
      | combined-1441-id-swap-lei-21-characters | OTH-V-ID-03 | Credit.Underlying.UnderlyingInstrumentIndex = N/A; Credit.Underlying.UnderlyingInstrumentIndexProp = N/A; Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ5500]; Credit.UnderlyingInstrumentIndexTermValue = N/A; Credit.UnderlyingInstrumentIndexTermUnit = N/A; Credit.UnderlyingCreditIndexSeries = N/A; Credit.UnderlyingCreditIndexVersion = N/A; Credit.DebtSeniority = SNDB | "/Attributes/UnderlyingAssetClass/Credit/Underlying/UnderlyingInstrumentLEI/0: ECMA 262 regex \\"^(OTHER\|[A-Z0-9]{18}[0-9]{2})$\\" does not match input string \\"5493005BBCF84ICNQ5500\\"" |
      | combined-multi-array-swap-repeat-credit-indices | OTH-V-GEN-01 | Credit.Underlying.UnderlyingInstrumentIndex = [ABX.HE.A; ABX.HE.A]; Credit.Underlying.UnderlyingInstrumentIndexProp = N/A; Credit.UnderlyingInstrumentIndexTermValue = 5; Credit.UnderlyingCreditIndexSeries = 3; Credit.UnderlyingCreditIndexVersion = 5 |  |
      | combined-near-multi-commodity-prop | OTH-V-ID-05b | Equity.Underlying.UnderlyingInstrumentISIN = [GB0008706128]; Equity.Underlying.UnderlyingInstrumentIndex = N/A; Equity.Underlying.UnderlyingInstrumentIndexProp = [34810-JP16LMO]; Equity.ReturnorPayoutTrigger = Price; Commodities.NotionalCurrency = GBP; Commodities.Underlying.ReferenceRate.ReferenceRate = [GOLD-COMEX]; Commodities.Underlying.ReferenceRate.OtherReferenceRate = N/A; Commodities.Underlying.UnderlyingInstrumentIndexProp = [11423-BXII10UE; 11423-BXRTGCUT; 34810-JP16LMO]; Commodities.BaseProduct = METL > PRME > GOLD; Commodities.TransactionType = OTCT; Commodities.FinalPriceType = EXOF; Commodities.ReturnorPayoutTrigger = Total Return; Commodities.OtherNotionalCurrency = N/A; Commodities.OtherBaseProduct = N/A | "Error: Given Index/ices must be an existing and valid Commodities or Multi-Asset Index" |
      | combined-near-multi-credit-check-digit | OTH-V-ID-02 | Credit.Underlying.UnderlyingInstrumentIndex = N/A; Credit.Underlying.UnderlyingInstrumentIndexProp = N/A; Credit.Underlying.UnderlyingInstrumentISIN = [DE0001848083; GB0008706128; US87331AAB09]; Credit.Underlying.UnderlyingInstrumentLEI = [5493005BBCF84ICNQ550]; Credit.UnderlyingInstrumentIndexTermValue = N/A; Credit.UnderlyingInstrumentIndexTermUnit = N/A; Credit.UnderlyingCreditIndexSeries = N/A; Credit.UnderlyingCreditIndexVersion = N/A | "Error: ISIN/s must be valid" |
      | combined-near-multi-hkd-in-hong-kong | OTH-V-FX-01a | Foreign_Exchange.NotionalCurrency = HKD; Foreign_Exchange.OtherNotionalCurrency = HKD; Foreign_Exchange.SettlementCurrency = USD; Foreign_Exchange.PlaceofSettlement = Hong Kong | "Error: Notional Currency and Other Notional Currency cannot be identical" |
      | combined-near-multi-identical-legs | OTH-V-RATES-02a | Rates.TermofContract.EffectiveDate = N/A; Rates.TermofContract.TermofContractValue = 5; Rates.TermofContract.TermofContractUnit = YEAR; Rates.NotionalCurrency = EUR; Rates.ReferenceRate = [AUD-CPI; USD-LIBOR-BBA]; Rates.OtherNotionalCurrency = AUD; Rates.OtherLegReferenceRate = [AUD-CPI; USD-LIBOR-BBA]; Rates.OtherLegReferenceRateTermValue = 0; Rates.OtherLegReferenceRateTermUnit = DAYS | "Error: Reference Rate and Other Leg Reference Rate with Term Value and Unit cannot be identical" |
      | combined-near-multi-sonia-too-early | OTH-V-RATES-04 | ExpiryDate = 2018-04-22; Rates.TermofContract.EffectiveDate = N/A; Rates.TermofContract.TermofContractValue = 5; Rates.TermofContract.TermofContractUnit = YEAR; Rates.NotionalCurrency = EUR; Rates.ReferenceRate = [EUR-EURIBOR-Reuters]; Rates.ReferenceRateTermValue = 6; Rates.ReferenceRateTermUnit = MNTH; Rates.OtherNotionalCurrency = N/A; Rates.OtherLegReferenceRate = [AUD-CPI; USD-SOFR-COMPOUND; GBP-SONIA-COMPOUND]; Rates.OtherLegReferenceRateTermValue = 3 | "Error: This reference rate is invalid for the given expiry date" |
      | combined-twin-multi-fx-cny-in-china | OTH-V-FX-02 | Foreign_Exchange.NotionalCurrency = CNY; Foreign_Exchange.SettlementCurrency = USD | "Error: Place of Settlement must be Hong Kong" |

  Scenario Outline: A fault in combined-0a3b7b38 is refused
    Given a Rates.Forward.Debt request with ExpiryDate = 2500-12-31; NotionalCurrency = VES; UnderlyingInstrumentISIN = [US912810TU25; FR0013286192]; ReturnorPayoutTrigger = Spreadbets; DeliveryType = PHYS; PriceMultiplier = N/A
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-check-digit-debt | RAT-V-03 | UnderlyingInstrumentISIN = [DE0001102580; FR0013286193] | "Underlying Instrument ISIN is not valid." |
      | combined-rates-limit-debt-multiplier-zero | OTH-V-GEN-04 | PriceMultiplier = 0 | "Price Multiplier must be greater than 0." |
      | combined-rates-schema-debt-repeated-bond | RAT-V-01 | UnderlyingInstrumentISIN = [DE0001102580; DE0001102580] |  |

  Scenario Outline: A fault in combined-f8241457 is refused
    Given a Rates.Forward.FRA_Index request with NotionalCurrency = MRU; ExpiryDate = 2018-06-30; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = USD-SOFR-COMPOUND; ReferenceRateTermValue = 364; ReferenceRateTermUnit = DAYS; DeliveryType = CASH; EffectiveDate = 1970-01-01
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-effective-before-1970 | OTH-V-RATES-03 | EffectiveDate = 1969-12-31 | "Illegal contract tenor" |
      | combined-rates-limit-fra-index-multiplier-largest | OTH-V-GEN-04 | PriceMultiplier = 100000000000000000 | "Price Multiplier cannot be greater 99999999999999999" |

  Scenario Outline: A fault in combined-887f2293 is refused
    Given a Rates.Forward.FRA_Index.UPI request with NotionalCurrency = NOK; UnderlierID = SEK-STIBOR-SIDE; ReferenceRateTermValue = 996
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-schema-fra-index-upi-DeliveryType | RAT-V-01 | DeliveryType = OPTL |  |

  Scenario Outline: A fault in combined-213472b4 is refused
    Given a Rates.Option.CapFloor request with ExpiryDate = 2018-04-03; TermofContractValue = 1; TermofContractUnit = DAYS; UnderlyingInstrumentIndex = USD-SOFR-COMPOUND; UnderlyingInstrumentIndexTermValue = 12; PriceMultiplier = 100
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-first-capfloor-sofr | OTH-V-RATES-04 | ExpiryDate = 2018-04-02 | "Error: This reference rate is invalid for the given expiry date" |
      | combined-rates-limit-capfloor-no-such-day | OTH-V-GEN-03 | ExpiryDate = 2035-02-29 | "Expiry Date must be in the \\"YYYY-MM-DD\\" format." |
      | combined-rates-limit-capfloor-term-0 | RAT-V-01 | UnderlyingInstrumentIndexTermValue = 0 |  |

  Scenario Outline: A fault in combined-6e80d890 is refused
    Given a Rates.Option.Debt_Option request with NotionalCurrency = JPY; ExpiryDate = 1970-01-01; OptionType = PUTO; OptionExerciseStyle = AMER; ValuationMethodorTrigger = Lookback; DeliveryType = OPTL
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-first-debt-option-ves | OTH-V-GEN-05 | NotionalCurrency = VES; ExpiryDate = 2018-08-19 | "Error: The given currency 'VES' is only available for instruments with Expiry Date of" |

  Scenario Outline: A fault in combined-0b24b024 is refused
    Given a Rates.Option.Non_Standard request with ExpiryDate = 2018-04-23; TermofContractValue = 91; TermofContractUnit = DAYS; UnderlyingAssetType = Overnight Index Swap (OIS); OptionExerciseStyle = AMER; ValuationMethodorTrigger = Barrier; ReferenceRate = [AUD-CPI; GBP-SONIA-COMPOUND]; ReferenceRateTermValue = 84; ReferenceRateTermUnit = DAYS
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-first-option-nstd-sonia | OTH-V-RATES-04 | ExpiryDate = 2018-04-22 | "Error: This reference rate is invalid for the given expiry date" |

  Scenario Outline: A fault in combined-73fbb674 is refused
    Given a Rates.Option.Non_Standard request with TermofContractValue = N/A; TermofContractUnit = N/A; UnderlyingAssetType = Futures; ValuationMethodorTrigger = Digital Barrier; ReferenceRateTermValue = 999; ReferenceRateTermUnit = WEEK; EffectiveDate = 2035-06-28
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-rates-before-2026-07-cap | RAT-V-01 | ValuationMethodorTrigger = Cap |  |
      | combined-rates-before-2026-07-interest-rate-index | RAT-V-01 | UnderlyingAssetType = Interest Rate Index |  |

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-effective-after-expiry | OTH-V-RATES-03 | EffectiveDate = 2035-06-30 | "Invalid Input: Expiry Date must be greater than Effective Date" |

  Scenario Outline: A fault in combined-da1ad7eb is refused
    Given a Rates.Option.Non_Standard.UPI request with Underlying.ReferenceRateTermValue = -999; UnderlyingAssetType = Forwards; OptionExerciseStyle = BERM; ValuationMethodorTrigger = Digital (Binary); DeliveryType = PHYS
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05
    Examples:
      | case | rule | fault | message |
      | combined-rates-before-2026-07-floor | RAT-V-01 | ValuationMethodorTrigger = Floor |  |

  Scenario Outline: A fault in combined-40b21a7c is refused
    Given a Rates.Swap.Basis request with NotionalCurrency = JPY; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = USD-SOFR; ReferenceRateTermValue = 365; ReferenceRateTermUnit = DAYS; OtherLegReferenceRate = USD-SOFR; OtherLegReferenceRateTermValue = -1; OtherLegReferenceRateTermUnit = WEEK; DeliveryType = N/A; PriceMultiplier = 0.0001; EffectiveDate = 2035-06-28
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-effective-on-expiry | OTH-V-RATES-03 | EffectiveDate = 2035-06-29 | "Invalid Input: Expiry Date must be greater than Effective Date" |
      | combined-rates-limit-basis-multiplier-zero | OTH-V-GEN-04 | PriceMultiplier = 0 | "Price Multiplier must be greater than 0." |
      | combined-rates-limit-basis-term-0 | RAT-V-01 | OtherLegReferenceRateTermValue = 0 |  |

  Scenario Outline: A fault in combined-fafe2f92 is refused
    Given a Rates.Swap.Cross_Currency_Basis request with NotionalCurrency = USD; ExpiryDate = 2500-12-31; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate = GBP-SONIA-COMPOUND; OtherNotionalCurrency = GBP; OtherLegReferenceRate = AUD-BBR-BBSW; OtherLegReferenceRateTermValue = 3; NotionalSchedule = Custom; PriceMultiplier = 10; EffectiveDate = 1970-01-01
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-limit-xccy-basis-latest | OTH-V-GEN-03 | ExpiryDate = 2501-01-01 | "Expiry Date cannot be greater than \\"2500-12-31\\"." |

  Scenario Outline: A fault in combined-f5925070 is refused
    Given a Rates.Swap.Cross_Currency_Fixed_Fixed request with ExpiryDate = 2018-06-30; TermofContractValue = 10; OtherNotionalCurrency = MRU; PriceMultiplier = 100
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-first-xccy-fixed-fixed-mru | OTH-V-GEN-05 | ExpiryDate = 2018-06-29 | "Error: The given currency 'MRU' is only available for instruments with Expiry Date of" |

  Scenario Outline: A fault in combined-e1971c54 is refused
    Given a Rates.Swap.Fixed_Fixed request with NotionalCurrency = GBP; ExpiryDate = 2022-09-13; TermofContractValue = 1; NotionalSchedule = Accreting; DeliveryType = CASH
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-limit-fixed-fixed-contract-0 | RAT-V-01 | TermofContractValue = 0 |  |

  Scenario Outline: A fault in combined-36ff74e2 is refused
    Given a Rates.Swap.Inflation_Basis request with NotionalCurrency = STN; ExpiryDate = 2022-12-27; TermofContractValue = N/A; TermofContractUnit = N/A; ReferenceRate.OtherLegReferenceRateTermValue = 21; ReferenceRate.OtherLegReferenceRateTermUnit = DAYS; NotionalSchedule = Custom; EffectiveDate = 2019-06-24
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-limit-inflation-basis-term-0 | RAT-V-01 | ReferenceRate.ReferenceRateTermValue = 0; ReferenceRate.OtherLegReferenceRateTermValue = 6; ReferenceRate.OtherLegReferenceRateTermUnit = MNTH |  |

  Scenario Outline: A fault in combined-77a8fd52 is refused
    Given a Rates.Swap.Inflation_Swap request with ExpiryDate = 1970-01-01; TermofContractValue = 999; TermofContractUnit = MNTH; ReferenceRateTermValue = 999; ReferenceRateTermUnit = YEAR; NotionalSchedule = Amortizing; DeliveryType = CASH
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-limit-inflation-swap-contract-1000 | RAT-V-01 | TermofContractValue = 1000 |  |

  Scenario Outline: A fault in combined-3039ce4a is refused
    Given a Rates.Swap.Non_Standard request with NotionalCurrency = USD; ExpiryDate = 2100-03-01; TermofContractValue = N/A; TermofContractUnit = N/A; NotionalSchedule = Amortizing; ReferenceRate = [AUD-CPI; UK-RPI]; ReferenceRateTermValue = 0; ReferenceRateTermUnit = YEAR; EffectiveDate = 2020-02-15; ExpiryDateAdjusted = false; TenorCalculationMethod = ESMA; OtherNotionalCurrency = EUR
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-schema-swap-nstd-repeated-rate | RAT-V-01 | ReferenceRate = [UK-RPI; UK-RPI] |  |

  Scenario Outline: A fault in combined-5b7c6c2c is refused
    Given a Rates.Swap.Non_Standard.UPI request with Underlying.ReferenceRateTermValue = 24; NotionalCurrency = JPY; NotionalSchedule = Accreting; OtherNotionalCurrency = USD; OtherLegUnderlying = {"OtherLegUnderlierIDSource":"FPML","OtherLegUnderlierID":"USD-LIBOR-BBA","OtherLegReferenceRateTermValue":12,"OtherLegReferenceRateTermUnit":"MNTH"}
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>

    @edition:2025-04 @edition:2025-05 @edition:2026-07
    Examples:
      | case | rule | fault | message |
      | combined-rates-schema-swap-nstd-upi-rate-and-basket | RAT-V-01 | Underlying.ReferenceRateTermValue = 3; Underlying.Basket = {} |  |
