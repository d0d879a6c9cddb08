"""What a Rates product is on: rates, lists of rates, debt or a swap. Each brings its fields and its rules."""

from typing import NamedTuple

from dsb_reference.derivation import benchmarks, iso, rates, underlier_names
from dsb_reference.editions import Edition
from dsb_reference.fields import TEXT, Field, array, code, enum, group, holding, in_record, optional, pattern
from dsb_reference.normalization import parents
from dsb_reference.normalization.tenor import restate
from dsb_reference.normalization.underliers import sort_underliers
from dsb_reference.readings import names as name_readings
from dsb_reference.readings import rates as readings
from dsb_reference.readings import underliers as list_readings
from dsb_reference.readings import values
from dsb_reference.readings.parents import OF_SWAP
from dsb_reference.template import Check, Derivation, Narrower, Parentage, Step
from dsb_reference.templates import common
from dsb_reference.templates.common import ANY_ISIN, SECURITY_ISIN, single_or_basket, term, underlier_id
from dsb_reference.terms import INDEX, ISIN, OTHER_LEG_RATE, RATE, UPI, Context, Terms, entries
from dsb_reference.validation import underliers
from dsb_reference.validation.commodities import invalid_upi
from dsb_reference.validation.rates import rate_after_expiry
from dsb_reference.wording import messages

Fields = tuple[Field, ...]

FLOATING, INFLATION, ANY_RATE = "floating_rates", "inflation_rates", "rates"
PARENTAGE = Parentage("RAT-P-02", "RAT-P-01")
_LEGS = {"": RATE, "OtherLeg": OTHER_LEG_RATE}


class Level(NamedTuple):
    fields: Fields = ()
    checks: tuple[Check, ...] = ()
    steps: tuple[Step, ...] = ()
    derivations: tuple[Derivation, ...] = ()
    accepts: tuple[Narrower, ...] = ()


class Underlier(NamedTuple):
    isin: Level
    upi: Level
    to_parent: tuple[Step, ...] = ()
    parentage: Parentage = PARENTAGE
    # Only a product on rates, or on none, has a term of contract.
    has_term: bool = True


def _restating(key: str) -> Step:
    name = f"{key}Term"
    narrower = (values.negative(name)._replace(rule="RAT-N-03"),)
    both = (readings.left_negative(name), values.in_another_unit(name))
    return Step("OTH-N-03a", restate(name), f"{name}Value", "", narrower, both, joint=True)


def _iso_name(key: str, *, always: bool) -> Derivation:
    return Derivation(
        "RAT-D-17a",
        f"ISO{key}",
        iso.reference_rate(key, benchmarks.code_of),
        always,
        narrower=(name_readings.unlisted_rate(key, "RAT-D-17b"), readings.several(key, "RAT-D-17b")),
        readings=name_readings.of_iso_rate(key)[:1],
    )


def _on_rates(
    keys: tuple[str, ...], isin: Fields, upi: Fields, *, second_is_optional: bool = False
) -> Underlier:
    steps = tuple(map(_restating, keys))
    born = Check("OTH-V-RATES-04", rate_after_expiry, messages.RATE_AFTER_EXPIRY)
    names = tuple(_iso_name(key, always=key != OTHER_LEG_RATE or not second_is_optional) for key in keys)
    name = Derivation("RAT-D-13a", "UnderlierName", underlier_names.of_legs)
    accepts = (readings.zero_term(keys), readings.negative_term(keys))
    return Underlier(Level(isin, (born,), steps, names, accepts), Level(upi, (), steps, (name,), accepts))


def no_rate() -> Underlier:
    name = common.fixed("RAT-D-13a", "UnderlierName", "N/A")._replace(schema=enum("N/A"))
    return Underlier(Level(), Level(derivations=(name,)))


def _leg(leg: str, codeset: str) -> tuple[Fields, Fields]:
    """At ISIN level and at UPI level."""
    length = term(f"{leg}ReferenceRateTerm", zero=False)
    return (Field(leg + RATE, code(codeset)), *length), (*underlier_id("FPML", code(codeset), leg), *length)


def legs(*codesets: str) -> Underlier:
    """One rate on each of one or two legs."""
    if not codesets:
        return no_rate()
    isin, upi = zip(*map(_leg, _LEGS, codesets), strict=True)
    return _on_rates(tuple(_LEGS.values())[: len(codesets)], sum(isin, ()), sum(upi, ()))


def inflation_against_any() -> Underlier:
    """Two legs like any others, but for the objects that wrap them."""
    flat = legs(INFLATION, ANY_RATE)
    named = [one for one in flat.upi.fields if one.key.startswith("OtherLegUnderlierID")]
    second = Field("OtherLegUnderlierType", holding(named), recorded=tuple(in_record(named)))
    upi = tuple(second if one == named[0] else one for one in flat.upi.fields if one != named[1])
    return flat._replace(
        isin=flat.isin._replace(fields=(group(RATE, *flat.isin.fields),)), upi=flat.upi._replace(fields=upi)
    )


def index(codeset: str) -> Underlier:
    """The rate of a cap or floor."""
    length = term(f"{INDEX}Term", zero=False)
    named = underlier_id("FPML", code(codeset), beside=length)
    return _on_rates((INDEX,), (Field(INDEX, code(codeset)), *length), (*named, *length))


def _listed_leg(leg: str) -> tuple[Fields, Field]:
    length = term(f"{leg}ReferenceRateTerm")
    one = single_or_basket({"Rate": (*underlier_id("FPML", code(ANY_RATE), leg), *length)}, leg)
    wrapped = one._replace(recorded=(Field(one.key, holding(one.recorded or ())),))
    return (Field(leg + RATE, array(code(ANY_RATE))), *length), wrapped


_SORTING = Step(
    "RAT-N-10", sort_underliers, readings=list_readings.sorting("RAT-N-10", "RAT-N-10", keeps_entries=False)
)
_OF_LISTS = PARENTAGE._replace(narrower=(readings.ANY_LIST,), readings=(readings.SINGLE_OR_BASKET,))


def lists_of_rates(*, two: bool) -> Underlier:
    """A non-standard product's leg, and with `two` an optional second."""
    isin, first = _listed_leg("")
    upi: Fields = (first,)
    to_parent: tuple[Step, ...] = (Step("RAT-P-04", parents.first_leg),)
    if two:
        fields, second = _listed_leg("OtherLeg")
        isin, upi = (*isin, optional(group("OtherLeg", *fields))), (first, optional(second))
        to_parent += (Step("RAT-P-04", parents.second_rates_leg, OTHER_LEG_RATE),)
    plain = _on_rates(tuple(_LEGS.values())[: 1 + two], isin, upi, second_is_optional=True)
    sorted_too = plain.isin._replace(steps=(*plain.isin.steps, _SORTING))
    return Underlier(sorted_too, plain.upi, to_parent, _OF_LISTS)


_VALID_ISIN = (
    Check("RAT-V-03", underliers.invalid_isin, messages.INVALID_UNDERLYING_ISIN, ISIN),
    Check("OTH-V-ID-02b", underliers.unallotted_prefix, messages.UNALLOTTED_PREFIX, ISIN),
)


def debt(edition: Edition, *, several: bool = False) -> Underlier:
    source, identifier = underlier_id("ISIN", pattern(SECURITY_ISIN))
    named = (
        source._replace(schema=enum("ISIN", *edition.alternative_sources)),
        identifier._replace(schema=TEXT),
    )
    checks = (
        Check("RAT-V-05", underliers.unknown_source, messages.OUT_OF_SCOPE, "UnderlierIDSource"),
        Check("RAT-V-04", underliers.isin_unlike(SECURITY_ISIN), messages.unlike(SECURITY_ISIN), ISIN),
        *_VALID_ISIN,
    )
    name = Derivation(
        "RAT-D-15",
        "UnderlierName",
        underlier_names.of_legs,
        narrower=(Narrower("RAT-D-13b", lambda facts, context: ISIN not in facts),),
        readings=(name_readings.NO_TEXT._replace(rule=""), readings.NAME_OF_DEBT),
    )
    upi = Level(named, checks, derivations=(name,), accepts=(readings.RARE_PREFIX,))
    isin = Level((Field(ISIN, pattern(ANY_ISIN)),), _VALID_ISIN, accepts=upi.accepts)
    if not several:
        return Underlier(isin, upi, (), PARENTAGE._replace(orphans=(readings.ON_OTC_ISIN,)), has_term=False)
    return Underlier(
        isin._replace(fields=(Field(ISIN, array(pattern(SECURITY_ISIN))),), steps=(_SORTING,)),
        upi._replace(fields=(single_or_basket({"Security": named}),)),
        (Step("RAT-P-04", parents.first_leg),),
        _OF_LISTS._replace(readings=(*_OF_LISTS.readings, readings.CHARACTERISTIC_OF_DEBT)),
        has_term=False,
    )


def _missing_swap(terms: Terms, context: Context) -> list[str]:
    return [] if rates.swap_of(terms, context) else entries(terms, (UPI, ISIN))


def swap(edition: Edition) -> Underlier:
    asset = Derivation(
        "RAT-D-11a",
        rates.ASSET_TYPE,
        rates.asset_of_swap,
        narrower=(readings.ON_ZERO_COUPON,),
        readings=readings.ASSET_OF_UNKNOWN_SWAP,
    )
    name = Derivation(
        "RAT-D-14",
        "UnderlierName",
        rates.name_of_swap,
        narrower=(readings.ON_UNSEEN_SWAP,),
        readings=(name_readings.NO_TEXT, readings.NAME_OF_UNKNOWN_SWAP),
    )
    exists = Check("RAT-V-06", _missing_swap, messages.MISSING_RATES_SWAP, ISIN, looks_up=True)
    checks = Check("RAT-V-06", invalid_upi, messages.INVALID_UPI, UPI), exists._replace(key=UPI)
    upi = Level(underlier_id("UPI", pattern(common.ANY_UPI)), checks, derivations=(asset, name))
    parentage = PARENTAGE._replace(readings=(readings.OTHER_PARENT_OF_SWAP, OF_SWAP))
    if edition.swaption_follows_swap:
        isin = Level((Field(ISIN, pattern(common.SWAP_ISIN)),), (*_VALID_ISIN, exists), (), (asset,))
    else:
        fields = Field(ISIN, pattern(ANY_ISIN)), Field(rates.ASSET_TYPE, enum(*rates.SWAPTION_ASSETS))
        isin = Level(fields, _VALID_ISIN, accepts=(readings.WITHOUT_SWAP,))
        parentage = parentage._replace(
            readings=(*parentage.readings, readings.OWN_ASSET_LETTER), orphans=(readings.WITHOUT_SWAP,)
        )
    to_parent = Step("RAT-P-05", lambda own, context: {UPI: [rates.parent_of_swap(own, context)]})
    return Underlier(isin, upi, (to_parent,), parentage, has_term=False)
