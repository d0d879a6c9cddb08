"""The 27 Rates products: what each is on, what else it takes, and the words of its names."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from dsb_reference.derivation import rates
from dsb_reference.derivation.cfi import VALUATION_LETTERS
from dsb_reference.derivation.names import Part
from dsb_reference.derivation.rates import ASSET_TYPE, BASIS, FIXED, FLOAT, INFLATION_INDEX, OIS, ZERO
from dsb_reference.editions import Edition
from dsb_reference.fields import Field, enum, optional, together
from dsb_reference.normalization import legs
from dsb_reference.readings import legs as leg_readings
from dsb_reference.readings import rates as readings
from dsb_reference.template import Derivation, Narrower, Step
from dsb_reference.templates import rates_underliers as on
from dsb_reference.templates.common import (
    FORWARD_PRICE,
    OPTION_STYLE,
    OPTION_TYPE,
    OTHER_CURRENCY,
    VALUATION,
    fixed,
    trigger,
)
from dsb_reference.templates.rates_underliers import FLOATING, INFLATION, Underlier
from dsb_reference.terms import CURRENCY, INDEX, OTHER_LEG_RATE, RATE


class Product(NamedTuple):
    kind: str
    use_case: str
    underlier: Underlier
    fields: tuple[Field, ...]  # at both levels, beside the currency and the delivery type
    derivations: tuple[Derivation, ...]  # of the values that the CFI spells
    short_name: tuple[Part, ...]  # between the kind's own word and the currencies
    full_name: tuple[Part, ...]  # between the kind and the expiry
    default_delivery: str = "PHYS"  # at ISIN level; empty where the request must give one
    steps: tuple[Step, ...] = ()
    accepts: tuple[Narrower, ...] = ()


def products(edition: Edition) -> Iterator[Product]:
    yield from _swaps()
    yield from _options(edition)
    yield from _forwards(edition)


_SCHEDULE = Field("NotionalSchedule", enum(*rates.SCHEDULE_LETTERS))
_CROSS = "Cross_Currency_"
# The asset type, and the code list of each leg.
_SWAPS = {
    "Basis": (BASIS, FLOATING, FLOATING),
    "Basis_OIS": (OIS, FLOATING, FLOATING),
    "Cross_Currency_Basis": (BASIS, FLOATING, FLOATING),
    "Cross_Currency_Fixed_Fixed": (FIXED,),
    "Cross_Currency_Fixed_Float": (FLOAT, FLOATING),
    "Cross_Currency_Fixed_Float_NDS": (FLOAT, FLOATING),
    "Cross_Currency_Inflation_Swap": (INFLATION_INDEX, INFLATION),
    "Cross_Currency_Zero_Coupon": (ZERO, FLOATING),
    "Fixed_Fixed": (FIXED,),
    "Fixed_Float": (FLOAT, FLOATING),
    "Fixed_Float_OIS": (OIS, FLOATING),
    "Fixed_Float_Zero_Coupon": (ZERO, FLOATING),
    "Inflation_Basis": (INFLATION_INDEX, INFLATION, on.ANY_RATE),
    "Inflation_Basis_YoY": (INFLATION_INDEX, INFLATION, INFLATION),
    "Inflation_Basis_Zero_Coupon": (INFLATION_INDEX, INFLATION, INFLATION),
    "Inflation_Fixed_Float_YoY": (INFLATION_INDEX, INFLATION),
    "Inflation_Fixed_Float_Zero_Coupon": (INFLATION_INDEX, INFLATION),
    "Inflation_Swap": (INFLATION_INDEX, INFLATION),
    "Non_Standard": ("Other", on.ANY_RATE, on.ANY_RATE),
}


def _words(text: str) -> Part:
    return lambda facts: text


def _by_rate(rule: str, *narrower: Narrower) -> Step:
    pairs, unit_first = leg_readings.rates_in_one_currency, (readings.SMALLER_UNIT_FIRST,)
    return Step(rule, legs.order_rates_by_rate, OTHER_LEG_RATE, "", narrower, unit_first, pairs)


def _by_currency(rule: str, *narrower: Narrower) -> Step:
    pairs = leg_readings.rates_in_two_currencies
    return Step(rule, legs.order_rates_by_currency, OTHER_CURRENCY.key, "", narrower, pairs=pairs)


def _swap(use_case: str, asset_type: str, *codesets: str) -> Product:
    is_cross, has_two_legs = use_case.startswith(_CROSS), len(codesets) == 2
    steps: tuple[Step, ...] = ()
    if is_cross:
        steps = (_by_currency("RAT-N-07a" if has_two_legs else "RAT-N-08"),)
    elif has_two_legs:
        steps = (_by_rate("RAT-N-04a", *readings.ONE_RATE),)
    twins = "RAT-V-07a" if use_case in ("Basis", "Basis_OIS", "Inflation_Basis") else "RAT-V-07b"
    return Product(
        "Swap",
        use_case,
        on.legs(*codesets),
        (*[OTHER_CURRENCY] * is_cross, _SCHEDULE),
        (
            fixed("RAT-D-02", ASSET_TYPE, asset_type),
            Derivation("RAT-D-02", "SingleorMultiCurrency", rates.single_or_multi),
        ),
        (_words("NA/Swap"), rates.asset_words),
        (_words(use_case), rates.contract_term, rates.pair, rates.leg(RATE), rates.leg(OTHER_LEG_RATE)),
        steps=steps,
        accepts=(readings.identical_legs(twins),) * has_two_legs,
    )


def _swaps() -> Iterator[Product]:
    plain = {use_case: _swap(use_case, *row) for use_case, row in _SWAPS.items()}
    inflation_legs = _by_rate("RAT-N-04b", readings.AGAINST_FLOATING)
    differences: dict[str, dict[str, Any]] = {
        "Basis_OIS": {"short_name": (_words("NA/Swap Flt Flt OIS"),)},
        "Cross_Currency_Fixed_Float_NDS": {
            "short_name": (_words("NA/Swap Fxd Flt"), rates.cash_word),
            "default_delivery": "CASH",
        },
        "Fixed_Fixed": {"full_name": (_words("Fixed_Fixed"), rates.contract_term, CURRENCY)},
        "Inflation_Basis": {
            "underlier": on.inflation_against_any(),
            "short_name": (_words("NA/Swap Infl Idx"), rates.FLOATING_WORD),
            "steps": (
                inflation_legs._replace(
                    changes=legs.order_inflation_legs, readings=(readings.ORDER_OF_UNLISTED_RATE,)
                ),
            ),
        },
        "Inflation_Basis_YoY": {"steps": (_by_rate("RAT-N-04b"),)},
        "Non_Standard": {
            "underlier": on.lists_of_rates(two=True),
            "fields": (optional(OTHER_CURRENCY), _SCHEDULE),
            "short_name": (_words("NA/Rts Swaps Oth"),),
            "default_delivery": "",
            "steps": (
                _by_currency("RAT-N-07b", readings.ONE_LEG),
                _by_rate("RAT-N-04a", readings.BASKET_OR_LIST, *readings.ONE_RATE),
            ),
        },
    }
    for use_case, product in plain.items():
        yield product._replace(**differences.get(use_case, {}))


def _options(edition: Edition) -> Iterator[Product]:
    for use_case, asset_type, codeset in (
        ("CapFloor", "Other", FLOATING),
        ("Inflation_CapFloor", INFLATION_INDEX, INFLATION),
    ):
        values = {ASSET_TYPE: asset_type, OPTION_STYLE.key: "EURO", VALUATION.key: "Other"}
        yield Product(
            "Option",
            use_case,
            on.index(codeset),
            (OPTION_TYPE,),
            tuple(fixed("RAT-D-04a", key, value) for key, value in values.items()),
            (_words("NA/O"), rates.type_and_style_words),
            (rates.cap_or_floor, rates.contract_term, rates.leg(INDEX)),
            default_delivery="CASH",
        )
    for use_case, underlier, derivations in (
        ("Debt_Option", on.debt(edition), (fixed("RAT-D-04a", ASSET_TYPE, "Other"),)),
        ("Swaption", on.swap(edition), ()),
    ):
        yield Product(
            "Option",
            use_case,
            underlier,
            (OPTION_TYPE, OPTION_STYLE, VALUATION),
            derivations,
            (_words("NA/O"), rates.type_and_style_words, rates.asset_words),
            (_words(use_case), rates.option_type, rates.isins, CURRENCY),
            default_delivery="",
        )
    newer = edition.values_of_cfi_2021
    assets = (name for name in rates.OPTION_ASSETS if newer or name != rates.RATE_INDEX)
    yield Product(
        "Option",
        "Non_Standard",
        on.lists_of_rates(two=False),
        (
            Field(ASSET_TYPE, enum(*assets)),
            *together(OPTION_TYPE, OPTION_STYLE),
            Field(VALUATION.key, enum(*VALUATION_LETTERS, *(rates.CAP_LETTERS if newer else ()))),
        ),
        (),
        (_words("NA/O Nstd"), rates.asset_words),
        (_words("Non_Standard"), rates.contract_term, rates.leg(RATE)),
        default_delivery="",
    )


def _forwards(edition: Edition) -> Iterator[Product]:
    price = fixed("RAT-D-04a", "ReturnorPayoutTrigger", FORWARD_PRICE)
    short_name = _words("NA/Fwd Pr"), rates.asset_words
    yield Product(
        "Forward",
        "FRA_Index",
        on.legs(FLOATING),
        (),
        (fixed("RAT-D-04a", ASSET_TYPE, rates.RATE_INDEX), price),
        short_name,
        (_words("FRA_Index"), rates.contract_term, rates.leg(RATE)),
    )
    yield Product(
        "Forward",
        "FRA_Other",
        on.debt(edition),
        (Field(ASSET_TYPE, enum("Options", "Other")),),
        (price,),
        short_name,
        (_words("FRA_Other"), rates.isins, CURRENCY),
    )
    yield Product(
        "Forward",
        "Debt",
        on.debt(edition, several=True),
        (trigger("Spreadbets", FORWARD_PRICE, *["CFD"] * edition.values_of_cfi_2021),),
        (fixed("RAT-D-04b", ASSET_TYPE, "Other"),),
        short_name,
        (_words("Debt"), rates.isins, CURRENCY),
        default_delivery="",
    )
