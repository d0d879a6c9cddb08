"""The checks and normalization steps of the multi-asset templates, in the order in which they apply."""

from collections.abc import Iterator

from dsb_reference.editions import Edition
from dsb_reference.normalization import legs, parents
from dsb_reference.normalization.numbers import plain_number
from dsb_reference.normalization.tenor import restate, term_from_dates
from dsb_reference.normalization.underliers import blank_missing_levels, indices_to_isins, sort_underliers
from dsb_reference.template import Check, Step
from dsb_reference.templates import commodity_fields, common
from dsb_reference.templates.blocks import isin_pattern
from dsb_reference.terms import INDEX, ISIN, LEI, OTHER_CURRENCY, OTHER_LEG_RATE
from dsb_reference.validation import credit, equity, foreign_exchange, rates, underliers
from dsb_reference.wording import messages

_WITH_ISINS = ("Rates", "Credit", "Equity")
_FX = "Foreign_Exchange"

_TERM_OF_CONTRACT = tuple(
    Check("OTH-V-RATES-03", breach, message, "EffectiveDate", "Rates")
    for breach, message in (
        (rates.effective_is_no_date, messages.EFFECTIVE_FORMAT),
        (rates.effective_not_before_expiry, messages.EFFECTIVE_TOO_LATE),
        # Such a date is always before 1970 too, so this message can only show if it comes first.
        (rates.effective_too_long_before_expiry, messages.TENOR_TOO_LONG),
        (rates.effective_too_early, messages.EFFECTIVE_TOO_EARLY),
    )
)
_CREDIT = (
    Check("OTH-V-CR-01", credit.missing_index_fields, messages.MISSING_INDEX_FIELDS, "", "Credit"),
    Check("OTH-V-CR-02", credit.index_fields_without_index, messages.NO_INDEX, "", "Credit"),
    Check("OTH-V-CR-03", credit.zero_on_lone_index, messages.ZERO_SERIES, INDEX, "Credit"),
    Check("OTH-V-CR-04", credit.lone_debt_without_seniority, messages.NO_SENIORITY, "", "Credit"),
    Check("OTH-V-CR-05", credit.has_index, messages.SENIORITY_ON_INDEX, "DebtSeniority", "Credit"),
    Check("OTH-V-CR-06", credit.several_underliers, messages.SENIORITY_ON_SEVERAL, "DebtSeniority", "Credit"),
)
_FOREIGN_EXCHANGE = (
    Check(
        "OTH-V-FX-01a", foreign_exchange.identical_pair, messages.IDENTICAL_CURRENCIES, OTHER_CURRENCY, _FX
    ),
    Check(
        "OTH-V-FX-02", foreign_exchange.yuan_outside_hong_kong, messages.HONG_KONG, "PlaceofSettlement", _FX
    ),
    Check("OTH-V-FX-04", foreign_exchange.delivery_is_not_cash, messages.NOT_CASH, "SettlementCurrency", _FX),
)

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
    yield Check("OTH-V-RATES-02a", rates.identical_legs, messages.IDENTICAL_LEGS, OTHER_LEG_RATE, "Rates")
    if level == "ISIN":
        yield from _TERM_OF_CONTRACT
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
        yield Step("OTH-T-01", term_from_dates, "EffectiveDate", "Rates")
        yield _restating("OTH-N-04", "TermofContract", "Rates")
    yield Step("OTH-N-02a", indices_to_isins, INDEX, "Equity")
    yield _restating("OTH-N-03a", "ReferenceRateTerm", "Rates")
    yield _restating("OTH-N-03a", "OtherLegReferenceRateTerm", "Rates")
    yield _restating("OTH-N-03b", "UnderlyingInstrumentIndexTerm", "Credit")
    if level == "ISIN" and edition.sorts_underliers:
        yield Step("OTH-N-05a", sort_underliers, block="Commodities")
        yield from (Step("OTH-N-05b", sort_underliers, block=block) for block in _WITH_ISINS)
    yield Step("OTH-N-06a", legs.order_rates_by_currency, OTHER_CURRENCY, "Rates")
    yield Step("OTH-N-07a", legs.order_rates_by_rate, OTHER_LEG_RATE, "Rates")
    yield Step("OTH-N-09", legs.flip_option_type, "OptionType")
    yield Step("OTH-N-08", legs.order_currencies, block=_FX)
    yield from commodity_fields.leg_order("OTH-N-10", "OTH-N-11", "Commodities")
    if level == "ISIN":
        yield Step("OTH-N-01b", blank_missing_levels, block="Commodities")


def _restating(rule: str, term: str, block: str) -> Step:
    return Step(rule, restate(term), f"{term}Value", block)
