"""Pairs of requests that differ in one thing that defines the instrument."""

from datetime import date, timedelta

from dsb_conformance.consistency.blocks import INDEX, ISIN, LEI, PROP, RATE, underliers_of
from dsb_conformance.consistency.template import BEFORE_DSB_2678
from dsb_conformance.model.wire import Json
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.instrument import Instrument
from dsb_conformance.properties.instruments import instrument
from dsb_conformance.properties.respelling import Pair
from dsb_conformance.properties.vocabulary import ISINS, LEIS, codes, enumeration, proprietary_indices

# No generated request has these values, so they collide with nothing else in it.
_UNUSED: dict[str, Json] = {
    "Currency": "SEK",
    "PriceMultiplier": 3,
    "TermValue": 997,
    "TermofContractValue": 997,
    "IndexSeries": 5,
    "IndexVersion": 5,
}
_SIBLINGS = {"FWHT": "CORN", "SOYB": "CORN", "GASP": "TTFG", "NCGG": "TTFG", "BRNT": "WTIO", "GOLD": "SLVR"}
_SUB_SIBLINGS = {
    "DIRY": "SEAF",
    "COAL": "DIST",
    "WTHR": "CRBR",
    "UREA": "AMMO",
    "PULP": "NSPT",
    "DLVR": "NDLV",
}


def redefined(pick: Choices, edition: str) -> Pair:
    first = instrument(pick, edition)
    changes = [
        (block, key, others)
        for block, values in first.blocks.items()
        for key in values
        if (others := _other_values(first, edition, block, key))
    ]
    block, key, others = pick.one(changes)
    second = first.copy()
    second.blocks[block][key] = pick.one(others)
    return Pair(first, second, "COM-N-07")


def _other_values(given: Instrument, edition: str, block: str, key: str) -> list[Json]:
    value = given.blocks[block][key]
    if key == "DeliveryType" and "SettlementCurrency" in given.blocks.get("Foreign_Exchange", {}):
        return []
    if listed := enumeration(given.template, edition, block, key):
        return [other for other in listed if other != value]
    if key == "ExpiryDate":
        return [(date.fromisoformat(value) + timedelta(days=days)).isoformat() for days in (1, 365)]
    if key == "StrikePrice":
        return [] if value == "PNDG" else [7]
    if key.endswith("SubProduct"):
        return [sibling] if (sibling := (_SIBLINGS | _SUB_SIBLINGS).get(value)) else []
    if listed_underliers := _underliers(given, block, key):
        return _other_underliers(given, edition, block, key, listed_underliers)
    return [other for ending, other in _UNUSED.items() if key.endswith(ending)]


def _underliers(given: Instrument, block: str, key: str) -> list[str]:
    if key.endswith(RATE):
        return codes("rates" if block == "Rates" else "commodity_rates")
    if key == PROP:
        return proprietary_indices(block or "Commodities")
    if key == INDEX:
        return codes(f"{block.lower()}_indices" if block in ("Credit", "Equity") else "commodity_indices")
    return [] if given.template.family == "swaption" else list({ISIN: ISINS, LEI: LEIS}.get(key, ()))


def _other_underliers(given: Instrument, edition: str, block: str, key: str, listed: list[str]) -> list[Json]:
    value, taken = given.blocks[block][key], underliers_of(given.blocks[block])
    unused = [code for code in listed if code not in taken][:2]
    if not isinstance(value, list):
        return list(unused)
    others = [[*value[:at], code, *value[at + 1 :]] for at in range(len(value)) for code in unused]
    may_repeat = key == PROP or (key == INDEX and edition != BEFORE_DSB_2678)
    return [*others, [*value, value[-1]]] if may_repeat and block in ("", "Commodities") else list(others)
