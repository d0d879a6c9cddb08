"""Valid blocks of a multi-asset request, other than Commodities."""

from collections.abc import Callable
from datetime import date, timedelta

from dsb_conformance.consistency.blocks import INDEX, ISIN, LEI, OTHER_LEG_RATE, PROP, RATE, underliers_of
from dsb_conformance.consistency.template import LATEST, Template
from dsb_conformance.consistency.terms import CONTRACT, restate, term_of
from dsb_conformance.model.wire import Record
from dsb_conformance.properties import vocabulary
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.commodities import enumerated, other_currency
from dsb_conformance.properties.vocabulary import (
    CURRENCIES,
    ISINS,
    TERM_VALUES,
    UNITS,
    codes,
    proprietary_indices,
)

_COUNTS = (1, 1, 2, 3)
_DAYS_BEFORE_EXPIRY = (1000, 7000, 20_000)


def _term(pick: Choices, stem: str) -> Record:
    values = [value for value in TERM_VALUES if value > 0 or stem != CONTRACT]
    return {f"{stem}Value": pick.one(values), f"{stem}Unit": pick.one(UNITS)}


def _term_of_contract(pick: Choices, expiry: str) -> Record:
    if not pick.maybe():
        return _term(pick, CONTRACT)
    end = date.fromisoformat(expiry)
    start = end - timedelta(days=1 + pick.below(pick.one(_DAYS_BEFORE_EXPIRY)))
    if pick.maybe() and end.day <= 28 and start.replace(day=end.day) < end:
        start = start.replace(day=end.day)
    return {"EffectiveDate": start.isoformat()}


def _arrays(pick: Choices, listed: dict[str, list[str]]) -> Record:
    keys = pick.several(list(listed), pick.one(_COUNTS))
    return {key: pick.several(listed[key], pick.one(_COUNTS)) for key in keys}


def _rates(pick: Choices, template: Template, edition: str, common: Record) -> Record:
    values: Record = {"NotionalCurrency": pick.one(CURRENCIES)}
    if template.instrument == "Forward":
        values |= _arrays(pick, {RATE: codes("rates"), ISIN: list(ISINS)})
        values |= _term(pick, f"{RATE}Term") if RATE in values else {}
        return values | (_term_of_contract(pick, common["ExpiryDate"]) if pick.maybe() else {})
    values |= _term_of_contract(pick, common["ExpiryDate"])
    values |= {RATE: pick.several(codes("rates"), pick.one(_COUNTS))} | _term(pick, f"{RATE}Term")
    if pick.maybe():
        values["OtherNotionalCurrency"] = other_currency(pick, values)
    if pick.below(3):
        # That a UPI may have two baskets in one currency is only inferred.
        count = pick.one(_COUNTS) if "OtherNotionalCurrency" in values or len(values[RATE]) == 1 else 1
        rates = values[RATE][:1] if pick.maybe() else pick.several(codes("rates"), count)
        leg = {OTHER_LEG_RATE: rates} | _term(pick, f"{OTHER_LEG_RATE}Term")
        if not has_identical_legs(values | leg):
            values |= leg
    return values


def has_identical_legs(rates: Record) -> bool:
    """OTH-V-RATES-02."""
    one, other = term_of(rates, f"{RATE}Term"), term_of(rates, f"{OTHER_LEG_RATE}Term")
    if one is None or other is None or restate(one) != restate(other):
        return False
    return sorted(underliers_of(rates, (RATE,))) == sorted(underliers_of(rates, (OTHER_LEG_RATE,)))


def _foreign_exchange(pick: Choices, template: Template, edition: str, common: Record) -> Record:
    values: Record = {"NotionalCurrency": pick.one(CURRENCIES)}
    values["OtherNotionalCurrency"] = other_currency(pick, values)
    if common["DeliveryType"] == "Cash" and pick.maybe():
        values["SettlementCurrency"] = pick.one(CURRENCIES)
        values |= enumerated(pick, template, edition, "", "PlaceofSettlement") if pick.maybe() else {}
    return values


def _credit(pick: Choices, template: Template, edition: str, common: Record) -> Record:
    if template.instrument == "Forward":
        return _arrays(pick, {ISIN: list(ISINS)})
    indices = {INDEX: codes("credit_indices"), PROP: proprietary_indices("Credit")}
    values = _arrays(pick, {ISIN: list(ISINS), LEI: list(vocabulary.LEIS), **indices})
    if INDEX in values or PROP in values:
        values |= _term(pick, f"{INDEX}Term")
        return values | {
            f"UnderlyingCreditIndex{key}": pick.one((1, 2, 40, 999)) for key in ("Series", "Version")
        }
    if len(underliers_of(values)) == 1:
        values |= enumerated(pick, template, edition, "", "DebtSeniority")
    return values


def _equity(pick: Choices, template: Template, edition: str, common: Record) -> Record:
    listed = {ISIN: list(ISINS), PROP: proprietary_indices("Equity")}
    values = _arrays(pick, listed if edition == LATEST else listed | {INDEX: codes("equity_indices")})
    if template.instrument == "Option" or (template.instrument == "Other" and pick.maybe()):
        kind = pick.one(("Percentage", "Monetary Value", "Yield", "Basis Points", "No Price"))
        price = "PNDG" if kind == "No Price" else pick.one(vocabulary.STRIKES)
        values |= {"StrikePriceType": kind, "StrikePrice": price}
        if kind == "Monetary Value" or (kind == "No Price" and pick.maybe()):
            values["StrikePriceCurrency"] = pick.one(CURRENCIES)
    return values


BLOCKS: dict[str, Callable[[Choices, Template, str, Record], Record]] = {
    "Foreign_Exchange": _foreign_exchange,
    "Rates": _rates,
    "Credit": _credit,
    "Equity": _equity,
}
