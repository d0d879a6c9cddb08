"""Control faults in checking a commodity request and its underliers."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

from dsb_conformance.faults.changes import refusing, unchecked
from dsb_conformance.faults.commodity_letters import _NO_CONTEXT
from dsb_conformance.faults.fault import (
    BOUNDARY,
    FROM_2025_05,
    ONE_CELL,
    ONE_TEMPLATE,
    THREE_ENTRIES,
    Change,
    Fault,
)
from dsb_conformance.faults.schemas import not_required, plus, reading, schema
from dsb_reference.builtin_codes import PROPRIETARY_INDICES
from dsb_reference.service.api import Api, Query
from dsb_reference.template import Template
from dsb_reference.templates.common import FORWARD_PRICE
from dsb_reference.terms import FIRST_LEG_UNDERLIERS, PRODUCT_LEVELS, PROP, RATE, Json, Record, Terms
from dsb_reference.validation.general import currency_after_expiry
from dsb_reference.wording import messages

fault = partial(Fault, on="Commodities.*")
isin_fault = partial(Fault, on="Commodities.*.ISIN")

_INDEX_NAMES = {
    index.partition("-")[2] for name in ("Commodities", "Other") for index in PROPRIETARY_INDICES[name]
}


class AnyCommodityIsASwap(Api):
    def lookup(self, identifier: str) -> Record | None:
        record = super().lookup(identifier)
        return record and record | {"Header": record["Header"] | {"InstrumentType": "Swap"}}

    def get_record(self, path: str, query: Query) -> Record:
        return super().get_record(path, query) | {"record": self.store.get(path.rpartition("/")[2])}


def _reading_attributes(read: Callable[[Record], Record]) -> Change:
    def changed(request: Json, template: Template) -> Json:
        attributes = request.get("Attributes")
        return request | {"Attributes": read(attributes)} if isinstance(attributes, dict) else request

    return Change(request=changed)


def _without_nulls(attributes: Record) -> Record:
    return {key: value for key, value in attributes.items() if value is not None}


def _first_branches(attributes: Record) -> Record:
    trees = {key: attributes[key] for key in PRODUCT_LEVELS if isinstance(attributes.get(key), dict)}
    return attributes | {key: dict(list(tree.items())[:1]) for key, tree in trees.items()}


def _currencies_exist_by_month_end(terms: Terms) -> bool:
    return not currency_after_expiry(terms | {"ExpiryDate": terms["ExpiryDate"][:8] + "31"}, _NO_CONTEXT)


def _rate_twice_running(terms: Terms) -> bool:
    return any(one == other for one, other in pairwise(terms.get(RATE, ())))


FAULTS = (
    fault(
        "swap-takes-forward-price",
        "COM-V-01a",
        "Swaps accept the forwards' trigger, Forward price of underlying instrument",
        schema("ReturnorPayoutTrigger", enum=plus(FORWARD_PRICE)),
        on="Commodities.Swap.*",
        origin=ONE_CELL,
    ),
    fault(
        "non-standard-multiplier-defaulted",
        "COM-V-01a",
        "A non-standard without its price multiplier is accepted, with the multiplier 1",
        not_required("PriceMultiplier"),
        on="Commodities.*.Non_Standard.ISIN",
    ),
    fault(
        "null-is-absent",
        "COM-V-01a",
        "An attribute that is null is read as absent",
        _reading_attributes(_without_nulls),
    ),
    fault(
        "first-base-product-taken",
        "COM-V-02",
        "Of a product tree with two base products the first is taken",
        _reading_attributes(_first_branches),
    ),
    fault(
        "oil-has-an-other",
        "COM-V-02",
        "Oil has the additional sub product OTHR, as electricity does",
        schema("OILP/AdditionalSubProduct", enum=plus("OTHR")),
        origin=ONE_CELL,
    ),
    isin_fault(
        "expiry-may-have-a-time",
        "COM-V-10",
        "An expiry with a time of day is accepted, and cut to its date",
        reading("ExpiryDate", lambda text: text.partition("T")[0]),
    ),
    isin_fault(
        "multiplier-starts-at-one",
        "COM-V-11",
        "A price multiplier between 0 and 1 is refused",
        refusing(lambda terms: terms.get("PriceMultiplier", 1) < 1, messages.MULTIPLIER_TOO_SMALL),
        origin=BOUNDARY,
    ),
    isin_fault(
        "new-currency-from-start-of-month",
        "COM-V-12",
        "STN, MRU and VES are accepted for the whole month in which they began",
        unchecked("COM-V-12", _currencies_exist_by_month_end),
        origin=BOUNDARY,
    ),
    fault(
        "one-kind-of-underlier",
        "COM-V-03",
        "A non-standard option takes rates, indices or proprietary indices, but no mixture",
        refusing(lambda terms: len(terms.keys() & FIRST_LEG_UNDERLIERS) > 1, "give one kind of underlier"),
        on="Commodities.Option.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "proprietary-index-of-any-owner",
        "COM-V-06",
        "A proprietary index is looked up by its name, whatever number stands before it",
        unchecked(
            "COM-V-06", lambda terms: all(one.split("-", 1)[-1] in _INDEX_NAMES for one in terms[PROP])
        ),
    ),
    fault(
        "repeats-found-side-by-side",
        "COM-V-08",
        "A non-standard accepts a repeated rate if another stands between",
        schema(RATE, uniqueItems=None),
        refusing(_rate_twice_running, "Array must have unique items"),
        on="Commodities.*.Non_Standard.ISIN",
        origin=THREE_ENTRIES,
    ),
    Fault(
        "swaption-on-any-commodity",
        "COM-V-17b",
        "A swaption's underlier must exist, but may be a commodity forward or option",
        Change(api=AnyCommodityIsASwap),
        editions=FROM_2025_05,
        strict=True,
    ),
)
