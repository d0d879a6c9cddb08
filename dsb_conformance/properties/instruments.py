"""Valid instruments of every template, in each edition."""

from collections.abc import Callable, Sequence
from datetime import date, timedelta
from typing import TypeVar

from hypothesis import strategies as st

from dsb_conformance.consistency.blocks import Blocks
from dsb_conformance.consistency.template import LATEST, TEMPLATES, Template
from dsb_conformance.model.wire import Record
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.commodities import commodity_values, enumerated
from dsb_conformance.properties.instrument import Instrument
from dsb_conformance.properties.multi_asset import BLOCKS
from dsb_conformance.properties.vocabulary import MULTIPLIERS

T = TypeVar("T")

# A multi-asset template has several times the rules of a commodity one, so it comes up more often.
_COMMODITY = tuple(template for template in TEMPLATES.values() if not template.is_multi_asset)
ALL = _COMMODITY + tuple(template for template in TEMPLATES.values() if template.is_multi_asset) * 3
ISIN_LEVEL = tuple(template for template in ALL if not template.is_upi)
UPI_LEVEL = tuple(template for template in ALL if template.is_upi)
_FIRST_EXPIRY = date(2040, 1, 1)
_EXPIRY_DAYS = 10_000


def strategy(choose: Callable[[Choices], T]) -> st.SearchStrategy[T]:
    @st.composite
    def examples(draw: st.DrawFn) -> T:
        return choose(Choices(draw))

    return examples()


def instrument(
    pick: Choices, edition: str, templates: Sequence[Template] = ALL, *, with_one_of: Sequence[str] = ()
) -> Instrument:
    """`with_one_of` names blocks, of which a multi-asset instrument must have one."""
    wanted = pick.one(templates)
    template = TEMPLATES[wanted.product]
    common = _common(pick, template, edition)
    blocks: Blocks = {"": common}
    names = [""]
    if template.is_multi_asset:
        first = pick.one(with_one_of or (*BLOCKS, "Commodities"))
        names = [name for name in (*BLOCKS, "Commodities") if name == first or pick.below(4) == 3]
    for name in names:
        if name in BLOCKS:
            values = BLOCKS[name](pick, template, edition, common)
        else:
            values = commodity_values(pick, template, edition, name)
        if template.instrument != "Other" or pick.maybe():
            values |= enumerated(pick, template, edition, name, "ReturnorPayoutTrigger")
        blocks[name] = blocks.get(name, {}) | values
    chosen = Instrument(template, blocks)
    if not wanted.is_upi:
        return chosen
    if not chosen.has_upi_request:
        del blocks.get("Commodities", blocks[""])["OtherNotionalCurrency"]
    return chosen.parent()


def _common(pick: Choices, template: Template, edition: str) -> Record:
    values: Record = {"ExpiryDate": (_FIRST_EXPIRY + timedelta(days=pick.below(_EXPIRY_DAYS))).isoformat()}
    if template.use_case == "Non_Standard" or not pick.maybe():
        values["PriceMultiplier"] = pick.one(MULTIPLIERS)
    keys = ["DeliveryType"]
    typed = ["OptionType", "OptionExerciseStyle"]
    if template.instrument == "Other":
        keys += [*typed, "ValuationMethodorTrigger"] if pick.maybe() else []
    elif template.instrument == "Option":
        forms = [typed]
        if template.family in ("multi-exotic", "non-standard", "multi-asset"):
            forms += [typed, typed, []]
        if template.is_multi_asset and edition == LATEST:
            forms.append(typed[1:])
        keys += [*pick.one(forms), "ValuationMethodorTrigger"]
    return values | enumerated(pick, template, edition, "", *keys)
