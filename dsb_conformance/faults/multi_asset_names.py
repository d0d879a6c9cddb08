"""Faults in a multi-asset instrument's names."""

from collections.abc import Callable
from functools import partial

from dsb_conformance.faults.changes import block, deriving, replacing
from dsb_conformance.faults.fault import ONE_TEMPLATE, THREE_ENTRIES, UNTIL_2025_05, Change, Fault
from dsb_reference.derivation.iso import MULTIPLE_INDICES
from dsb_reference.derivation.names import MULTIPLE_CURRENCIES, expiry
from dsb_reference.terms import BLOCKS, CURRENCY, ISIN, OTHER_CURRENCY, Terms, all_entries

fault = partial(Fault, on="Other.*.ISIN")


def _slot(facts: Terms, key: str) -> list[str]:
    return [one[key] for one in facts[BLOCKS].values() if key in one]


def _with_slots(slots: Callable[[Terms], list[list[str]]]) -> Change:
    """The short name's currency slots hold these currencies."""

    def name(right: str, facts: Terms) -> str:
        words = ("Mlt" if len(slot) > 1 else slot[0] for slot in slots(facts) if slot)
        return " ".join([*right.split()[:3], *words, expiry(facts)])

    return deriving("ShortName", name)


def _distinct(facts: Terms) -> list[list[str]]:
    return [sorted(set(_slot(facts, key))) for key in (CURRENCY, OTHER_CURRENCY)]


def _with_strike_currency(facts: Terms) -> list[list[str]]:
    return [_slot(facts, CURRENCY) + _slot(facts, "StrikePriceCurrency"), _slot(facts, OTHER_CURRENCY)]


def _without_rates(facts: Terms) -> list[list[str]]:
    return [[one[CURRENCY] for name, one in facts[BLOCKS].items() if name != "Rates" and CURRENCY in one]]


def _product(*keys: str) -> Callable[[str, Terms], str]:
    """The first product is spelt with these keys."""

    def name(right: str, facts: Terms) -> str:
        commodities = block(facts, "Commodities")
        old, new = (" ".join(filter(None, map(commodities.get, one))) for one in (_PRODUCT, keys))
        return right.replace(f" {old} ", f" {new} ", 1) if old else right

    return name


def _each_word_once(right: str, facts: Terms) -> str:
    words = right.replace("Multiple ", "Multiple\0").split(" ")
    return " ".join([*words[:3], *dict.fromkeys(words[3:])]).replace("\0", " ")


def _currencies_twice(right: str, facts: Terms) -> str:
    twice = all(len(_slot(facts, key)) > 1 for key in (CURRENCY, OTHER_CURRENCY))
    return (
        right.replace(MULTIPLE_CURRENCIES, f"{MULTIPLE_CURRENCIES} {MULTIPLE_CURRENCIES}") if twice else right
    )


def _indices_twice(right: str, facts: Terms) -> str:
    twice = facts.get("ISOReferenceRate") == facts.get("ISOOtherLegReferenceRate") == MULTIPLE_INDICES
    return right.replace(MULTIPLE_INDICES, f"{MULTIPLE_INDICES} {MULTIPLE_INDICES}") if twice else right


def _third_isin(right: str, facts: Terms) -> str:
    isins = all_entries(facts, (ISIN,))
    return right.replace("Multiple ISINs", isins[-1]) if len(isins) > 2 else right


_PRODUCT = ("BaseProduct", "AdditionalSubProduct")

FAULTS = (
    fault(
        "slots-count-codes",
        "OTH-D-09",
        "Two blocks in one currency give that code, not Mlt",
        _with_slots(_distinct),
        on="Other.[OS]*.ISIN",
        origin="G-05",
    ),
    fault(
        "strike-currency-fills-slot",
        "OTH-D-09",
        "An option's strike currency counts in the first slot",
        _with_slots(_with_strike_currency),
        on="Other.Option.*.ISIN",
    ),
    fault(
        "forward-ignores-rates-currency",
        "OTH-D-09",
        "A forward's currency slot leaves out Rates",
        _with_slots(_without_rates),
        on="Other.Forward.*.ISIN",
        origin="G-12",
    ),
    fault(
        "option-names-product-twice",
        "OTH-D-10a",
        "An option's full name has its commodity product twice",
        deriving("FullName", _product(*_PRODUCT, *_PRODUCT)),
        on="Other.Option.*.ISIN",
        origin="G-11",
    ),
    fault(
        "full-name-has-sub-product",
        "OTH-D-10a",
        "A multi-asset full name has the sub product too",
        deriving("FullName", _product("BaseProduct", "SubProduct", "AdditionalSubProduct")),
    ),
    fault(
        "full-name-lacks-leis",
        "OTH-D-10a",
        "A swap's full name leaves out Multiple LEIs",
        replacing("FullName", " Multiple LEIs", ""),
        on="Other.Swap.*.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "three-isins-name-the-last",
        "OTH-D-10a",
        "Three ISINs give the last one, not Multiple ISINs",
        deriving("FullName", _third_isin),
        origin=THREE_ENTRIES,
    ),
    fault(
        "full-name-index-as-entered",
        "OTH-D-10b",
        "A lone index stands in the full name as it was entered",
        replacing("FullName", " MSCI EM ", " MSCI EM USD "),
        on="Other.[OS]*.ISIN",
        origin="G-08",
        editions=UNTIL_2025_05,
        strict=True,
    ),
    fault(
        "full-name-drops-any-repeat",
        "OTH-D-11",
        "Repeated products and rates leave the full name",
        deriving("FullName", _each_word_once),
        origin="G-04",
    ),
    fault(
        "multiple-currencies-twice",
        "OTH-D-11",
        "Multiple Currencies stands once for each slot",
        deriving("FullName", _currencies_twice),
    ),
    fault(
        "multiple-indices-twice",
        "OTH-D-11",
        "Multiple Indices stands once for each Rates leg",
        deriving("FullName", _indices_twice),
    ),
    fault(
        "swap-is-oth-oth",
        "OTH-D-12a",
        "A swap's short name says Oth Oth, as in Annex 6",
        replacing("ShortName", "Oth Nstd", "Oth Oth"),
        on="Other.Swap.*.ISIN",
        origin="G-18",
    ),
    fault(
        "option-is-nstd-in-capitals",
        "OTH-D-12a",
        "An option's short name says NStd, as in Annex 6",
        replacing("ShortName", "Nstd", "NStd"),
        on="Other.Option.*.ISIN",
        origin="G-18",
    ),
    fault(
        "forward-has-second-slot",
        "OTH-D-12a",
        "A forward's short name has a second currency",
        _with_slots(lambda facts: [_slot(facts, CURRENCY), _slot(facts, OTHER_CURRENCY)]),
        on="Other.Forward.*.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "mlt-said-once",
        "OTH-D-12a",
        "Mlt stands once in the short name",
        replacing("ShortName", "Mlt Mlt", "Mlt"),
    ),
)
