"""The names of commodity records. In the patterns, a word in braces is an attribute."""

from collections.abc import Iterator

from dsb_conformance.consistency.blocks import ISIN, Blocks
from dsb_conformance.consistency.comparison import text
from dsb_conformance.consistency.iso_fields import ISO_INDEX, iso_index
from dsb_conformance.consistency.names import expiry_of, judge_name
from dsb_conformance.consistency.template import Template
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Record

_PRODUCT = "{base} {sub} {add}"
_OTHER_PRODUCT = "{base2} {sub2} {add2}"
_NAMES = {
    "Swap.Swap": (f"Swap {_PRODUCT} {{ccy}}", "Swap {base} {add} {ccy}"),
    "Option.Option": (f"Option {_PRODUCT} {{ccy}}", "O {base} {add} {type} {ccy}"),
    "Forward.Forward": (f"Forward {_PRODUCT} {{ccy}}", "Fwd {base} {add} {ccy}"),
    "Swap.Basis_Swap": (f"Swap Basis_Swap {_PRODUCT} {_OTHER_PRODUCT} {{ccy}}", "Swap {base} {add} {ccy}"),
    "Option.Swaption": ("Swaption {isin} {ccy}", "O Swt {type} {ccy}"),
    "Swap.Multi_Exotic_Swap": ("Multi_Exotic_Swap {base} {ccy}", "Swap {base} {ccy}"),
    "Option.Multi_Exotic_Option": ("Multi_Exotic_Option {base} {ccy}", "O {base} {type} {ccy}"),
    "Forward.Multi_Exotic_Forward": ("Multi_Exotic_Forward {base} {ccy}", "Fwd {base} {ccy}"),
    "Swap.Non_Standard": (
        f"Swap Non_Standard {_PRODUCT} {{ccy}} {_OTHER_PRODUCT} {{ccy2}}",
        "Swap {base} {base2} {ccy} {ccy2}",
    ),
    "Option.Non_Standard": (f"Option Non_Standard {_PRODUCT} {{ccy}}", "Option {base} {type} {ccy}"),
    "Forward.Non_Standard": (f"Forward Non_Standard {_PRODUCT} {{ccy}}", "Forward {base} {ccy}"),
    "Swap.Single_Index": ("Swap Single_Index {base} {index} {ccy}", "Swap {base} {ccy}"),
    "Option.Single_Index": ("Option Single_Index {base} {index} {ccy}", "O {base} {type} {ccy}"),
    "Forward.Single_Index": ("Forward Single_Index {base} {index} {ccy}", "Fwd {base} {ccy}"),
}
"""The full name after `Commodities` and the short name after `NA/`, each without the expiry at its end."""
_KEYS = {
    "{base}": "BaseProduct",
    "{sub}": "SubProduct",
    "{add}": "AdditionalSubProduct",
    "{base2}": "OtherBaseProduct",
    "{sub2}": "OtherSubProduct",
    "{add2}": "OtherAdditionalSubProduct",
    "{ccy}": "NotionalCurrency",
    "{ccy2}": "OtherNotionalCurrency",
    "{isin}": ISIN,
}
_TYPES = {"CALL": "Call", "PUTO": "Put", "OPTL": "OPTL"}


def judge_commodity_names(template: Template, blocks: Blocks, derived: Record) -> Iterator[Observation]:
    full, short = _NAMES[f"{template.instrument}.{template.use_case}"]
    values = blocks[""]
    known = {"{type}": _TYPES.get(text(values.get("OptionType")), "")}

    def parts(pattern: str) -> list[str]:
        return [
            text(values.get(_KEYS[word])) if word in _KEYS else known.get(word, word)
            for word in pattern.split()
        ]

    if template.is_upi:
        rule = "UPI-01" if template.rule("UPI-05a") == "UPI-01" else "UPI-06"
        yield from judge_name(
            rule,
            "UPI-06",
            "Derived.ShortName",
            parts("NA/" + short.partition(" {ccy")[0]),
            derived.get("ShortName"),
        )
        return
    suffix, actual = "a", derived.get("FullName")
    if template.family == "single-index":
        suffix, own = "b", text(derived.get(ISO_INDEX))
        known["{index}"] = own if own and f" {own} " in text(actual) else iso_index(blocks).cut
    expiry = expiry_of(values)
    full_parts, short_parts = ["Commodities", *parts(full), expiry], [*parts(f"NA/{short}"), expiry]
    yield from judge_name(f"COM-D-10{suffix}", "COM-D-10c", "Derived.FullName", full_parts, actual)
    yield from judge_name(
        f"COM-D-11{suffix}", "COM-D-11c", "Derived.ShortName", short_parts, derived.get("ShortName")
    )
