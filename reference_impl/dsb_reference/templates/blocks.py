"""The fields of the five blocks of a multi-asset template, by instrument type (`kind`) and level."""

from dsb_reference import terms
from dsb_reference.editions import Edition
from dsb_reference.fields import (
    TEXT,
    Field,
    Schema,
    array,
    code,
    enum,
    group,
    integer,
    one_of,
    optional,
    pattern,
    together,
)
from dsb_reference.places import PLACE_CODES
from dsb_reference.templates.commodity_fields import MARKET, non_standard_legs
from dsb_reference.templates.common import (
    CFD,
    CURRENCY,
    FORWARD_PRICE,
    OTHER_CURRENCY,
    SECURITY_ISIN,
    single_or_basket,
    term,
    term_of_contract,
    trigger,
    underlier_id,
)
from dsb_reference.validation.equity import STRIKE_DIGITS

Fields = tuple[Field, ...]

_ISIN_OR_OTHER = "^(?!(EZ|QZ))(OTHER|[A-Z]{2}[A-Z0-9]{9}[0-9])$"
_LEI = pattern("^(OTHER|[A-Z0-9]{18}[0-9]{2})$")
_SENIORITY = Field("DebtSeniority", enum("SNDB", "MZZD", "SBOD", "JUND"))

_EQUITY_RETURNS = ("Price", "Dividend", "Variance", "Volatility", "Total Return", CFD, "Other")
_CREDIT_RETURNS = ("Credit Default", "Total Return", "Other")
_FORWARD = ("Spreadbets", FORWARD_PRICE)
_FORWARD_OR_CFD = ("Spreadbets", CFD, FORWARD_PRICE)
_TRIGGERS: dict[str, dict[str, tuple[str, ...]]] = {
    "Rates": {"Forward": _FORWARD, "Other": _FORWARD},
    "Foreign_Exchange": {"Forward": _FORWARD_OR_CFD, "Other": _FORWARD_OR_CFD},
    "Credit": {"Swap": _CREDIT_RETURNS, "Forward": _FORWARD, "Other": _CREDIT_RETURNS},
    "Equity": {"Swap": _EQUITY_RETURNS, "Forward": _FORWARD_OR_CFD, "Other": _EQUITY_RETURNS + _FORWARD},
    "Commodities": {
        "Swap": (CFD, "Total Return"),
        "Forward": (CFD, FORWARD_PRICE),
        "Other": (CFD, "Total Return", FORWARD_PRICE),
    },
}


def asset_classes(kind: str, level: str, edition: Edition) -> Field:
    blocks = []
    for name, fields_of in _BLOCKS.items():
        triggers = [trigger(*_TRIGGERS[name][kind])] if kind in _TRIGGERS[name] else []
        payout = map(optional, triggers) if kind == "Other" else triggers
        blocks.append(optional(group(name, *fields_of(kind, level, edition), *payout)))
    return group(terms.BLOCKS, *blocks)


def isin_pattern(block: str, edition: Edition) -> str:
    return _ISIN_OR_OTHER if block == "Equity" and not edition.equity_index_names else SECURITY_ISIN


def _some(key: str, items: Schema, *, repeats: bool = False) -> Field:
    return optional(Field(key, array(items, repeats=repeats)))


def _security(block: str, edition: Edition) -> Fields:
    """At UPI level a security has an ISIN, or one of the identifiers that are out of scope."""
    source, identifier = underlier_id("ISIN", pattern(isin_pattern(block, edition)))
    return source._replace(schema=enum("ISIN", *edition.alternative_sources)), identifier._replace(
        schema=TEXT
    )


def _rates_leg(leg: str = "") -> Fields:
    return Field(leg + terms.RATE, array(code("rates"))), *term(f"{leg}ReferenceRateTerm")


def _single_rate(leg: str = "") -> dict[str, Fields]:
    return {
        "Floating Rate Index": (*underlier_id("FPML", code("rates"), leg), *term(f"{leg}ReferenceRateTerm"))
    }


def _rates(kind: str, level: str, edition: Edition) -> Fields:
    if level == "UPI":
        if kind == "Forward":
            return CURRENCY, single_or_basket({**_single_rate(), "Security": _security("Rates", edition)})
        other_leg = optional(single_or_basket(_single_rate("OtherLeg"), "OtherLeg"))
        return CURRENCY, single_or_basket(_single_rate()), optional(OTHER_CURRENCY), other_leg
    if kind == "Forward":
        underlying = group(
            "Underlying",
            optional(group(terms.RATE, *_rates_leg())),
            _some(terms.ISIN, pattern(SECURITY_ISIN)),
        )
        return optional(term_of_contract()), CURRENCY, underlying
    return (
        term_of_contract(),
        CURRENCY,
        *_rates_leg(),
        optional(OTHER_CURRENCY),
        *together(*_rates_leg("OtherLeg")),
    )


def _foreign_exchange(kind: str, level: str, edition: Edition) -> Fields:
    currency = code("currencies")
    pair: Fields = CURRENCY, OTHER_CURRENCY
    if level == "UPI":
        pair = *underlier_id("CCY", currency), *underlier_id("CCY", currency, "Other")
    place = optional(Field("PlaceofSettlement", enum(*PLACE_CODES)), "SettlementCurrency")
    return *pair, optional(Field("SettlementCurrency", currency)), place


def _index_fields(least: int = 0) -> Fields:
    return *term("UnderlyingInstrumentIndexTerm"), *(
        Field(key, integer(least, 999)) for key in terms.INDEX_FIELDS[2:]
    )


def _credit(kind: str, level: str, edition: Edition) -> Fields:
    if level == "UPI":
        if kind == "Forward":
            return (single_or_basket({"Security": _security("Credit", edition)}),)
        forms = {
            "Security": (*_security("Credit", edition), _SENIORITY),
            "Legal Entity": (*underlier_id("LEI", _LEI), _SENIORITY),
            "Credit Index": (*underlier_id("CRIDX", code("credit_indices")), *_index_fields(least=1)),
            "Proprietary Index": (*underlier_id("PROP", TEXT), *_index_fields()),
        }
        return (single_or_basket(forms),)
    if kind == "Forward":
        return (Field(terms.ISIN, array(pattern(SECURITY_ISIN))),)
    underlying = group(
        "Underlying",
        _some(terms.ISIN, pattern(SECURITY_ISIN)),
        _some(terms.LEI, _LEI),
        _some(terms.INDEX, code("credit_indices")),
        _some(terms.PROP, TEXT),
    )
    return underlying, optional(_SENIORITY), *map(optional, _index_fields())


def _strike() -> Field:
    currency = Field("StrikePriceCurrency", code("currencies"))
    prices: dict[str, Fields] = {}
    for name, (digits, _) in STRIKE_DIGITS.items():
        bounds = {
            "minimum": -(10**digits),
            "maximum": 10**digits,
            "exclusiveMinimum": True,
            "exclusiveMaximum": True,
        }
        prices[name] = (Field("StrikePrice", {"type": "number", **bounds}),)
    prices["Monetary Value"] += (currency,)
    prices["No Price"] = Field("StrikePrice", enum("PNDG")), optional(currency)
    forms = {name: (Field("StrikePriceType", enum(name)), *price) for name, price in prices.items()}
    return Field("StrikePriceType", one_of(forms))


def _equity(kind: str, level: str, edition: Edition) -> Fields:
    by_name = edition.equity_index_names
    if level == "UPI":
        index = {"Equity Index": underlier_id("EQIDX", code("equity_indices"))} if by_name else {}
        forms = {
            "Security": _security("Equity", edition),
            **index,
            "Proprietary Index": underlier_id("PROP", TEXT),
        }
        return (single_or_basket(forms),)
    underlying = group(
        "Underlying",
        _some(terms.ISIN, pattern(isin_pattern("Equity", edition)), repeats=not by_name),
        *([_some(terms.INDEX, code("equity_indices"))] if by_name else []),
        _some(terms.PROP, TEXT),
    )
    strikes: dict[str, Fields] = {"Option": (_STRIKE,), "Other": (optional(_STRIKE),)}
    return underlying, *strikes.get(kind, ())


def _commodities(kind: str, level: str, edition: Edition) -> Fields:
    legs = non_standard_legs(edition, level, two=kind in ("Swap", "Other"))
    return CURRENCY, *legs, *(MARKET if level == "ISIN" else ())


_STRIKE = _strike()
_BLOCKS = {
    "Rates": _rates,
    "Foreign_Exchange": _foreign_exchange,
    "Credit": _credit,
    "Equity": _equity,
    "Commodities": _commodities,
}
