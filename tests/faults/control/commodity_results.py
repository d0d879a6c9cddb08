"""Control faults in a commodity's order, letters and names."""

from datetime import date
from functools import partial

from dsb_conformance.faults.changes import (
    afterwards,
    deriving,
    having,
    leaving,
    lettering,
    naming,
    replacing,
    stepping,
)
from dsb_conformance.faults.commodity_letters import _NO_CONTEXT, ASSET_TYPE
from dsb_conformance.faults.commodity_names import ADD, BASE, ISO_INDEX, SUB
from dsb_conformance.faults.fault import (
    BOUNDARY,
    FROM_2025_05,
    ONE_CELL,
    ONE_TEMPLATE,
    PRINTED_ONLY,
    Change,
    Fault,
)
from dsb_reference.derivation.asset_type import of_base_product
from dsb_reference.normalization.legs import _exchanged, order_commodity_legs
from dsb_reference.terms import (
    INDEX,
    ISIN,
    OTHER_PRODUCT,
    OTHER_RATE,
    PRODUCT,
    PROP,
    RATE,
    UPI,
    Context,
    Terms,
    entries,
    read,
)
from tests.faults.control.views import seeing, without

fault = partial(Fault, on="Commodities.*")
isin_fault = partial(Fault, on="Commodities.*.ISIN")
basis_fault = partial(Fault, on="*.Basis_Swap.*")


def _props_by_name(right: Terms, terms: Terms) -> Terms:
    if PROP not in right:
        return right
    return right | {PROP: sorted(right[PROP], key=lambda index: index.partition("-")[2])}


def _basis_legs_by(*keys: str) -> Change:
    def instead(right: Terms, terms: Terms) -> Terms:
        first, second = ([terms.get(leg + key, "") for key in keys] for leg in ("", "Other"))
        return _exchanged(terms, "Other", *PRODUCT, RATE) if first > second else {}

    return stepping("COM-N-03a", instead)


def _products_leave_lone_rates(terms: Terms) -> Terms:
    if RATE not in terms or OTHER_RATE in terms or "OtherBaseProduct" not in terms:
        return {}
    return order_commodity_legs(without(terms, RATE), _NO_CONTEXT) or {}


def _indices_alone(facts: Terms, sent: Terms) -> Terms:
    return without(facts, RATE) if entries(facts, (INDEX, PROP)) else facts


def _of_swaps_product(facts: Terms, context: Context) -> str:
    swap = context.lookup(entries(facts, (UPI, ISIN))[0])
    return of_base_product(read(swap["Attributes"]), context) if swap else "Other"


def _products_as_sent(facts: Terms, sent: Terms) -> Terms:
    return facts | {key: sent.get(key, "") for key in (*PRODUCT, *OTHER_PRODUCT)}


def _in_year_of_week(facts: Terms, sent: Terms) -> Terms:
    expiry = facts["ExpiryDate"]
    return facts | {"ExpiryDate": f"{date.fromisoformat(expiry).isocalendar().year}{expiry[4:]}"}


def _like_products_once(facts: Terms, sent: Terms) -> Terms:
    return without(facts, "OtherBaseProduct") if facts.get("OtherBaseProduct") == facts[BASE] else facts


FAULTS = (
    isin_fault(
        "proprietary-indices-sorted-by-name",
        "COM-N-01",
        "Proprietary indices are sorted by the text after the hyphen",
        stepping("COM-N-01", _props_by_name),
        origin=PRINTED_ONLY,
        editions=FROM_2025_05,
    ),
    fault(
        "nested-rates-unsorted",
        "COM-N-01",
        "A non-standard swap's rates, which lie one level deeper, stay as given",
        leaving("COM-N-01", RATE),
        on="Commodities.Swap.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
        editions=FROM_2025_05,
    ),
    basis_fault(
        "basis-ordered-by-rate",
        "COM-N-03a",
        "Basis legs are ordered by rate first, and then by product",
        _basis_legs_by(RATE, *PRODUCT),
    ),
    basis_fault(
        "basis-tie-skips-a-level",
        "COM-N-03b",
        "Within a base product, basis legs are ordered by additional sub product before sub product",
        _basis_legs_by(BASE, ADD, SUB, RATE),
    ),
    fault(
        "products-leave-lone-rates",
        "COM-N-04",
        "With rates on the first leg alone, the products and currencies still change places",
        afterwards(_products_leave_lone_rates),
        on="Commodities.Swap.Non_Standard.ISIN",
        strict=True,
    ),
    fault(
        "environmental-is-e",
        "COM-D-01",
        "The asset type Environmental has the letter E",
        lettering(3, "E", having(UnderlyingAssetType="Environmental")),
        origin=ONE_CELL,
    ),
    fault(
        "rates-beside-index-uncounted",
        "COM-D-05",
        "A non-standard on one index and some rates is lettered as if on that index alone",
        seeing(_indices_alone, ASSET_TYPE),
        on="Commodities.*.Non_Standard.ISIN",
    ),
    fault(
        "swaption-follows-base-product",
        "COM-D-07",
        "A swaption takes the letter of its swap's base product, even on an index or basis swap",
        naming(ASSET_TYPE, _of_swaps_product),
        on="*.Swaption.*",
        editions=FROM_2025_05,
    ),
    fault(
        "path-dependent-is-other",
        "COM-D-09a",
        "The valuation Other Path Dependent has the letter of Other",
        lettering(5, "M", having(ValuationMethodorTrigger="Other Path Dependent")),
        origin=ONE_CELL,
    ),
    fault(
        "basis-named-before-ordering",
        "COM-D-10a",
        "A basis swap's names have its products in the order of the request",
        seeing(_products_as_sent, "FullName", "ShortName"),
        on="*.Basis_Swap.ISIN",
    ),
    isin_fault(
        "names-have-year-of-week",
        "COM-D-10a",
        "The date in a name has the year of its ISO week, which differs around New Year",
        seeing(_in_year_of_week, "FullName", "ShortName"),
        origin=BOUNDARY,
    ),
    fault(
        "like-products-named-once",
        "COM-D-11a",
        "A non-standard swap's short name has one base product where both legs have the same",
        seeing(_like_products_once, "ShortName"),
        on="Commodities.Swap.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "option-type-in-title-case",
        "COM-D-11a",
        "The short name has the option type's code in title case: Call, Puto, Optl",
        replacing("ShortName", " Put", " Puto"),
        replacing("ShortName", " OPTL", " Optl"),
        on="Commodities.Option.*",
        origin=PRINTED_ONLY,
    ),
    isin_fault(
        "no-index-is-blank",
        "COM-D-12a",
        "A multi-exotic or non-standard on rates alone has an empty ISO index, not none",
        deriving(ISO_INDEX, lambda right, facts: right or ""),
    ),
)
