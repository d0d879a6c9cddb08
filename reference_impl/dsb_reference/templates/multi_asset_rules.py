"""The checks and normalization steps of the multi-asset templates, in the order in which they apply."""

from collections.abc import Iterator

from dsb_reference.editions import Edition
from dsb_reference.normalization import legs, parents
from dsb_reference.normalization.numbers import plain_number
from dsb_reference.normalization.tenor import restate, term_from_dates
from dsb_reference.normalization.underliers import indices_to_isins, sort_underliers
from dsb_reference.readings import legs as leg_readings
from dsb_reference.readings import requests, values
from dsb_reference.readings import underliers as list_readings
from dsb_reference.template import Check, Step
from dsb_reference.templates import commodity_fields, common
from dsb_reference.templates.blocks import isin_pattern
from dsb_reference.terms import INDEX, ISIN, LEI, OTHER_CURRENCY, OTHER_LEG_RATE, RATE
from dsb_reference.validation import credit, equity, foreign_exchange, rates, underliers
from dsb_reference.wording import messages

_WITH_ISINS = ("Rates", "Credit", "Equity")
_FX = "Foreign_Exchange"

_CREDIT = (
    Check("OTH-V-CR-01", credit.missing_index_fields, messages.MISSING_INDEX_FIELDS, "", "Credit"),
    Check("OTH-V-CR-02", credit.index_fields_without_index, messages.NO_INDEX, "", "Credit"),
    Check("OTH-V-CR-03", credit.zero_on_lone_index, messages.ZERO_SERIES, INDEX, "Credit"),
    Check("OTH-V-CR-04", credit.lone_debt_without_seniority, messages.NO_SENIORITY, "", "Credit"),
    Check("OTH-V-CR-05", credit.has_index, messages.SENIORITY_ON_INDEX, "DebtSeniority", "Credit"),
    Check("OTH-V-CR-06", credit.several_underliers, messages.SENIORITY_ON_SEVERAL, "DebtSeniority", "Credit"),
)
_FOREIGN_EXCHANGE = (
    *common.pair_checks(_FX),
    Check("OTH-V-FX-04", foreign_exchange.delivery_is_not_cash, messages.NOT_CASH, "SettlementCurrency", _FX),
)

_LEG_ORDER = (
    Step(
        "OTH-N-06a",
        legs.order_rates_by_currency,
        OTHER_CURRENCY,
        "Rates",
        leg_readings.RATES_BY_CURRENCY,
        pairs=leg_readings.rates_in_two_currencies,
    ),
    Step(
        "OTH-N-07a",
        legs.order_rates_by_rate,
        OTHER_LEG_RATE,
        "Rates",
        leg_readings.RATES_BY_RATE,
        (
            leg_readings.case_blind("OTH-N-05c", legs.order_rates_by_rate),
            leg_readings.whole("OTH-N-07a", RATE, OTHER_LEG_RATE),
        ),
        leg_readings.rates_in_one_currency,
    ),
    Step("OTH-N-09", legs.flip_option_type, "OptionType", readings=leg_readings.OPTION_TYPE),
    Step("OTH-N-08", legs.order_currencies, block=_FX, pairs=leg_readings.currencies),
    commodity_fields.whole_legs("OTH-N-10", "OTH-N-05c", "Commodities")._replace(
        narrower=leg_readings.COMMODITY_BLOCK
    ),
    commodity_fields.two_currencies("OTH-N-11", "Commodities"),
)

_CHECKS_OF_DSB_1441 = """
OTH-V-ID-02 OTH-V-ID-02b OTH-V-ID-05a OTH-V-ID-05b OTH-V-FX-01a OTH-V-FX-02 OTH-V-FX-04
"""
_FROM_DSB_1441 = (
    f"{_CHECKS_OF_DSB_1441} OTH-N-02a OTH-N-03a OTH-N-03b OTH-N-08 OTH-D-03a OTH-D-06 OTH-D-09 OTH-D-11"
)
_SEEN_IN_OPTION_UPIS = "OTH-U-02 OTH-D-02 OTH-N-06a OTH-N-06b OTH-N-07a OTH-N-08"
_UNSEEN_IN_UPIS = f"""
{_CHECKS_OF_DSB_1441} OTH-V-ID-01 OTH-V-ID-04 OTH-V-RATES-01 OTH-V-RATES-02a OTH-V-COM-01 OTH-V-COM-02
OTH-N-02a OTH-N-03a OTH-N-03b OTH-N-07b OTH-N-10
"""

TO_PARENT = (
    *(Step("OTH-U-04", parents.first_leg, block=block) for block in _WITH_ISINS),
    Step("OTH-U-04", parents.second_rates_leg, OTHER_LEG_RATE, "Rates"),
    *commodity_fields.to_parent("Commodities"),
)


def checks(kind: str, level: str, edition: Edition) -> Iterator[Check]:
    if level == "ISIN":
        yield from common.general_checks("OTH-V-GEN-03", "OTH-V-GEN-04", "OTH-V-GEN-05")
    for block in _WITH_ISINS:
        if level == "UPI":
            regex = isin_pattern(block, edition)
            yield Check(
                "OTH-V-GEN-01", underliers.unknown_source, messages.OUT_OF_SCOPE, "UnderlierIDSource", block
            )
            yield Check("OTH-V-ID-01", underliers.isin_unlike(regex), messages.unlike(regex), ISIN, block)
        yield Check("OTH-V-ID-02", underliers.invalid_isin, messages.INVALID_ISIN, ISIN, block)
        yield Check("OTH-V-ID-02b", underliers.unallotted_prefix, messages.UNALLOTTED_PREFIX, ISIN, block)
    yield Check("OTH-V-ID-04", underliers.invalid_lei, messages.INVALID_LEI, LEI, "Credit")
    yield common.registered("OTH-V-ID-05a", "Credit", "Credit")
    yield common.registered("OTH-V-ID-05a", "Equity", "Equity")
    yield common.registered("OTH-V-ID-05b", "Commodities", "Commodities")
    yield common.different_currencies("OTH-V-RATES-01", "Rates")
    yield Check(
        "OTH-V-RATES-02a",
        rates.identical_legs,
        messages.IDENTICAL_LEGS,
        OTHER_LEG_RATE,
        "Rates",
        (requests.IDENTICAL_ONCE_NORMALIZED,),
    )
    if level == "ISIN":
        yield from common.effective_date_checks("OTH-V-RATES-03", "Rates")
        yield Check("OTH-V-RATES-04", rates.rate_after_expiry, messages.RATE_AFTER_EXPIRY, "", "Rates")
        yield Check("OTH-V-EQ-01", equity.strike_too_precise, messages.STRIKE_DIGITS, "StrikePrice", "Equity")
        if kind != "Forward":
            yield from _CREDIT
    yield from _FOREIGN_EXCHANGE
    yield from commodity_fields.second_leg_checks("OTH-V-COM-01", "OTH-V-COM-02", "Commodities")


def steps(level: str, edition: Edition) -> Iterator[Step]:
    if level == "ISIN":
        yield common.PLAIN_MULTIPLIER
        yield Step("COM-N-07", plain_number("StrikePrice"), "StrikePrice", "Equity")
        yield Step("OTH-T-01", term_from_dates, "EffectiveDate", "Rates", joint=True)
        yield _restating("OTH-N-04", "TermofContract", "Rates")
    yield Step("OTH-N-02a", indices_to_isins, INDEX, "Equity", readings=list_readings.EQUITY_INDICES)
    yield _restating("OTH-N-03a", "ReferenceRateTerm", "Rates")
    yield _restating("OTH-N-03a", "OtherLegReferenceRateTerm", "Rates")
    yield _restating("OTH-N-03b", "UnderlyingInstrumentIndexTerm", "Credit")
    if level == "ISIN":
        yield from (_sorting(block, edition) for block in ("Commodities", *_WITH_ISINS))
    yield from _LEG_ORDER
    if level == "ISIN":
        yield commodity_fields.blank_levels("OTH-N-01b", "Commodities")


def _restating(rule: str, term: str, block: str) -> Step:
    narrower, readings = (values.negative(term),), (values.in_another_unit(term),)
    return Step(rule, restate(term), f"{term}Value", block, narrower, readings, joint=True)


def _sorting(block: str, edition: Edition) -> Step:
    if not edition.sorts_underliers:
        return list_readings.unsorted(block)
    rule = "OTH-N-05a" if block == "Commodities" else "OTH-N-05b"
    readings = list_readings.sorting(rule, "OTH-N-05c", keeps_entries=block == "Commodities")
    return Step(rule, sort_underliers, block=block, readings=readings)


def through(kind: str, level: str) -> dict[str, str]:
    """DSB-1441 covers ISINs, and not those of forwards. Production records show the UPIs of options."""
    rules = {"COM-N-06a": "OTH-N-01a"}
    if level == "ISIN":
        return rules | dict.fromkeys(_FROM_DSB_1441.split() if kind == "Forward" else (), "OTH-V-ALL-01")
    return {
        **dict.fromkeys(("REC-01", "OTH-N-01a", "OTH-D-01a"), "OTH-U-01"),
        **dict.fromkeys(_SEEN_IN_OPTION_UPIS.split(), "OTH-U-02" if kind == "Option" else "OTH-U-03"),
        **dict.fromkeys(_UNSEEN_IN_UPIS.split(), "OTH-U-05"),
    }
