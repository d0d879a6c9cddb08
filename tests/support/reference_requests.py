"""Requests for the tests of the reference, written out in few words."""

FORWARD_PRICE = "Forward price of underlying instrument"
MARKET = {"TransactionType": "FUTR", "FinalPriceType": "ARGM"}
EMISSIONS = {"ENVR": {"EMIS": {"AdditionalSubProduct": "EUAE"}}}
CALL = {"OptionType": "CALL", "OptionExerciseStyle": "AMER", "ValuationMethodorTrigger": "Vanilla"}


def request(template, **attributes):
    """A request for `Class.Type.UseCase[.UPI]`. An attribute that is None is left out."""
    parts = [*template.split("."), "InstRefDataReporting"]
    header = dict(zip(("AssetClass", "InstrumentType", "UseCase", "Level"), parts, strict=False))
    return {"Header": header, "Attributes": {key: one for key, one in attributes.items() if one is not None}}


def swap(**changes):
    attributes = {
        "NotionalCurrency": "GBP",
        "ExpiryDate": "2030-12-31",
        "ReturnorPayoutTrigger": "Total Return",
        "DeliveryType": "CASH",
        "BaseProduct": {"NRGY": {"COAL": {}}},
        "ReferenceRate": "COAL-ARA-EEX",
        **MARKET,
    }
    return request("Commodities.Swap.Swap", **attributes | changes)


def swaption(isin, **changes):
    attributes = {"NotionalCurrency": "GBP", "ExpiryDate": "2030-12-31", "DeliveryType": "CASH", **CALL}
    return request("Commodities.Option.Swaption", UnderlyingInstrumentISIN=isin, **attributes | changes)


def multi_asset(kind, blocks, **changes):
    attributes = {"ExpiryDate": "2023-06-07", "PriceMultiplier": 1, "DeliveryType": "Cash"}
    return request(f"Other.{kind}.Non_Standard", UnderlyingAssetClass=blocks, **attributes | changes)


def term(name, text):
    value, unit = text.split()
    return {f"{name}Value": int(value), f"{name}Unit": unit}


def rates(contract, currency, names, length, leg=""):
    """One leg of a Rates block. The first leg also has the term of contract: a term, or an effective date."""
    block = {f"{leg}ReferenceRate": names, **term(f"{leg}ReferenceRateTerm", length)}
    if currency:
        block["OtherNotionalCurrency" if leg else "NotionalCurrency"] = currency
    if contract:
        block["TermofContract"] = (
            term("TermofContract", contract) if " " in contract else {"EffectiveDate": contract}
        )
    return block


def commodities(currency, product, underlying, **more):
    return {"NotionalCurrency": currency, "BaseProduct": product, "Underlying": underlying, **MARKET, **more}


def struck(kind, price):
    strike = {"StrikePriceType": kind, "StrikePrice": price}
    if kind == "Monetary Value":
        strike["StrikePriceCurrency"] = "USD"
    equity = {"Underlying": {"UnderlyingInstrumentISIN": ["US78378X1072"]}, "StrikePriceType": strike}
    return multi_asset("Other", {"Equity": equity})
