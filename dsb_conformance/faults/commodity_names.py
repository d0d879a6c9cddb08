"""Faults in a commodity's names and fixed fields."""

from functools import partial

from dsb_conformance.faults.changes import deriving, giving, naming, replacing
from dsb_conformance.faults.fault import BOUNDARY, ONE_CELL, ONE_TEMPLATE, THREE_ENTRIES, Fault
from dsb_reference.derivation.iso import MULTIPLE_INDICES
from dsb_reference.derivation.names import expiry, joined, option_type
from dsb_reference.terms import CURRENCY, INDEX, OTHER_CURRENCY, OTHER_PRODUCT, PRODUCT, PROP, Terms, entries

ISO_INDEX = "ISOUnderlyingInstrumentIndex"
BASE, SUB, ADD = PRODUCT
fault = partial(Fault, on="Commodities.*.ISIN")


def _indices(facts: Terms) -> list[str]:
    return entries(facts, (INDEX, PROP))


def _lone_prop(facts: Terms) -> str:
    return facts[PROP][0] if PROP in facts and len(_indices(facts)) == 1 else ""


def _call_for_put(right: str, facts: Terms) -> str:
    return " ".join({"Call": "Put", "Put": "Call"}.get(word, word) for word in right.split())


FAULTS = (
    fault(
        "full-name-lacks-sub-product",
        "COM-D-10a",
        "A plain forward's full name has no sub product",
        naming("FullName", joined("Commodities Forward", BASE, ADD, CURRENCY, expiry)),
        on="Commodities.Forward.Forward.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "full-name-repeats-instrument",
        "COM-D-10a",
        "A multi-exotic swap's full name begins Commodities Swap",
        replacing("FullName", "Commodities", "Commodities Swap"),
        on="*.Multi_Exotic_Swap.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "full-name-currencies-last",
        "COM-D-10a",
        "A non-standard swap's full name has both currencies at the end",
        naming(
            "FullName",
            joined(
                "Commodities Swap Non_Standard", *PRODUCT, *OTHER_PRODUCT, CURRENCY, OTHER_CURRENCY, expiry
            ),
        ),
        on="Commodities.Swap.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "single-index-name-lacks-index",
        "COM-D-10b",
        "A single index's full name leaves out the index",
        deriving("FullName", lambda right, facts: right.replace(f" {facts[ISO_INDEX]} ", " ")),
        on="*.Single_Index.ISIN",
    ),
    fault(
        "full-name-keeps-gaps",
        "COM-D-10c",
        "An absent product level leaves two spaces in a swap's full name",
        deriving(
            "FullName",
            lambda right, facts: " ".join(
                ["Commodities Swap", *(facts[key] for key in (*PRODUCT, CURRENCY)), expiry(facts)]
            ),
        ),
        on="Commodities.Swap.Swap.ISIN",
        strict=True,
    ),
    fault(
        "call-is-put",
        "COM-D-11a",
        "A multi-exotic option's short name exchanges Call and Put",
        deriving("ShortName", _call_for_put),
        on="*.Multi_Exotic_Option.ISIN",
        origin="E-01",
    ),
    fault(
        "option-has-two-currencies",
        "COM-D-11a",
        "A non-standard option's short name has a second currency",
        naming("ShortName", joined("NA/Option", BASE, option_type, CURRENCY, CURRENCY, expiry)),
        on="Commodities.Option.Non_Standard.ISIN",
        origin="E-02",
    ),
    fault(
        "non-standard-forward-is-fwd",
        "COM-D-11a",
        "A non-standard forward's short name says Fwd",
        replacing("ShortName", "Forward", "Fwd"),
        on="Commodities.Forward.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "short-name-says-chooser",
        "COM-D-11a",
        "The option type OPTL is Chooser in the short name",
        replacing("ShortName", "OPTL", "Chooser"),
        origin=ONE_CELL,
    ),
    fault(
        "short-name-has-sub-product",
        "COM-D-11a",
        "A basis swap's short name has the sub product for the level below",
        naming("ShortName", joined("NA/Swap", BASE, SUB, CURRENCY, expiry)),
        on="*.Basis_Swap.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "single-index-option-spelt-out",
        "COM-D-11b",
        "A single index option's short name says Option",
        replacing("ShortName", "NA/O ", "NA/Option "),
        on="*.Option.Single_Index.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "rates-count-as-indices",
        "COM-D-12a",
        "An index beside a rate gives Multiple Indices",
        giving(ISO_INDEX, MULTIPLE_INDICES, lambda facts: _indices(facts) and len(entries(facts)) > 1),
    ),
    fault(
        "iso-index-keeps-prefix",
        "COM-D-12a",
        "The ISO index is the whole proprietary index",
        deriving(ISO_INDEX, lambda right, facts: _lone_prop(facts)[:25] or right),
    ),
    fault(
        "iso-index-after-last-hyphen",
        "COM-D-12a",
        "The ISO index is the text after the last hyphen",
        deriving(ISO_INDEX, lambda right, facts: _lone_prop(facts).rpartition("-")[2][:25].rstrip() or right),
    ),
    fault(
        "repeated-index-keeps-name",
        "COM-D-12a",
        "One index twice is not Multiple Indices",
        deriving(
            ISO_INDEX,
            lambda right, facts: (
                _indices(facts)[0].split("-", 1)[-1][:25]
                if len(_indices(facts)) > len(set(_indices(facts))) == 1
                else right
            ),
        ),
    ),
    fault(
        "three-indices-have-no-name",
        "COM-D-12a",
        "Three or more indices give no ISO index",
        giving(ISO_INDEX, None, lambda facts: len(_indices(facts)) > 2),
        origin=THREE_ENTRIES,
    ),
    fault(
        "long-index-name-uncut",
        "COM-D-12b",
        "A long ISO index name is not cut",
        deriving(ISO_INDEX, lambda right, facts: _lone_prop(facts).partition("-")[2] or right),
        origin="tracker #68",
    ),
    fault(
        "index-name-cut-at-24",
        "COM-D-12b",
        "An ISO index name is cut to 24 characters",
        deriving(ISO_INDEX, lambda right, facts: right and right[:24]),
        origin=BOUNDARY,
    ),
    fault(
        "indicator-in-lower-case",
        "COM-D-13a",
        "The commodity indicator is true, in lower case",
        giving("CommodityDerivativeIndicator", "true"),
    ),
    fault(
        "swaption-is-no-commodity",
        "COM-D-13a",
        "A swaption's commodity indicator is FALSE",
        giving("CommodityDerivativeIndicator", "FALSE"),
        on="*.Swaption.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "index-term-is-one-day",
        "COM-D-13b",
        "A single index has the index term 1 DAYS",
        giving("UnderlyingInstrumentIndexTermValue", 1),
    ),
)
