"""Faults in checking a multi-asset request's keys, dates, numbers and identifiers."""

from dataclasses import replace
from functools import partial

from dsb_conformance.faults.changes import block, having, refusing, unchecked
from dsb_conformance.faults.commodity_underliers import checking_only, registering
from dsb_conformance.faults.fault import (
    BOUNDARY,
    ONE_CELL,
    ONE_TEMPLATE,
    THREE_ENTRIES,
    TRACKER,
    Change,
    Fault,
)
from dsb_conformance.faults.schemas import IGNORING_UNKNOWN_KEYS, less, not_required, plus, reading, schema
from dsb_reference.identifiers import isin_is_valid
from dsb_reference.template import Template
from dsb_reference.terms import BLOCKS, ISIN, LEI, PROP, Terms
from dsb_reference.wording import messages

fault = partial(Fault, on="Other.*")


def _new_currency_not_notional(terms: Terms) -> bool:
    return all(
        block(terms, name).get("NotionalCurrency") not in ("STN", "MRU", "VES") for name in terms[BLOCKS]
    )


def _without_block_checks(template: Template) -> Template:
    return replace(template, checks=tuple(check for check in template.checks if check.block in ("", "Rates")))


FAULTS = (
    fault(
        "multi-asset-unknown-keys-ignored",
        "OTH-V-GEN-01",
        "Unknown attributes of a multi-asset request are ignored",
        IGNORING_UNKNOWN_KEYS,
    ),
    fault(
        "swap-takes-auction",
        "OTH-V-GEN-01",
        "A multi-asset swap accepts the delivery type Auction",
        schema("DeliveryType", enum=plus("Auction")),
        on="Other.Swap.*",
        origin=ONE_CELL,
    ),
    fault(
        "equity-trigger-optional",
        "OTH-V-GEN-01",
        "A swap's Equity block is accepted without its trigger",
        not_required("ReturnorPayoutTrigger", "Equity"),
        on="Other.Swap.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "rate-term-of-1000",
        "OTH-V-GEN-01",
        "A rate term of 1000 is accepted",
        schema("ReferenceRateTermValue", maximum=1000),
        origin=BOUNDARY,
    ),
    fault(
        "variance-refused",
        "OTH-V-GEN-01",
        "The equity trigger Variance is missing from the enumeration",
        schema("ReturnorPayoutTrigger", enum=less("Variance")),
        origin=ONE_CELL,
    ),
    fault(
        "no-block-accepted",
        "OTH-V-GEN-02",
        "An empty UnderlyingAssetClass is accepted",
        schema(BLOCKS, minProperties=None),
    ),
    fault(
        "expiry-in-2501-accepted",
        "OTH-V-GEN-03",
        "A multi-asset expiry in 2501 is accepted",
        unchecked("OTH-V-GEN-03", having(ExpiryDate="2501-01-01")),
        origin=BOUNDARY,
    ),
    fault(
        "swap-has-no-first-expiry",
        "OTH-V-GEN-03",
        "A multi-asset swap may expire in the 1960s",
        unchecked(
            "OTH-V-GEN-03",
            lambda terms: (
                terms["ExpiryDate"].startswith("196") and "EffectiveDate" not in block(terms, "Rates")
            ),
        ),
        on="Other.Swap.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "largest-multiplier-refused",
        "OTH-V-GEN-04",
        "The largest price multiplier is refused",
        refusing(having(PriceMultiplier=99999999999999999), messages.MULTIPLIER_TOO_LARGE),
        origin=BOUNDARY,
        strict=True,
    ),
    fault(
        "negative-multiplier-accepted",
        "OTH-V-GEN-04",
        "A multi-asset price multiplier has no lower bound",
        schema("PriceMultiplier", minimum=None, exclusiveMinimum=None),
    ),
    fault(
        "only-notional-has-first-day",
        "OTH-V-GEN-05",
        "STN, MRU and VES are checked in NotionalCurrency alone",
        unchecked("OTH-V-GEN-05", _new_currency_not_notional),
    ),
    fault(
        "otc-isin-as-underlier",
        "OTH-V-ID-01",
        "An OTC ISIN is accepted as an underlier",
        schema(f"{ISIN}/items", pattern=lambda right: right.replace("(?!(EZ|QZ))", "")),
    ),
    fault(
        "isin-in-any-case",
        "OTH-V-ID-01",
        "An underlying ISIN is read in any letter case",
        reading(ISIN, str.upper),
    ),
    fault(
        "isin-check-digit-ignored",
        "OTH-V-ID-02",
        "The check digit of an underlying ISIN is not checked",
        unchecked("OTH-V-ID-02"),
    ),
    fault(
        "two-isins-checked",
        "OTH-V-ID-02",
        "Only the first two ISINs of an array are checked",
        checking_only("OTH-V-ID-02", ISIN, slice(2)),
        origin=THREE_ENTRIES,
    ),
    fault(
        "any-isin-prefix",
        "OTH-V-ID-02b",
        "An underlying ISIN may have a prefix that is allotted to no numbering agency",
        unchecked("OTH-V-ID-02b"),
        origin="tracker #300",
    ),
    fault(
        "lei-other-refused",
        "OTH-V-ID-03",
        "OTHER is refused as an LEI",
        schema(f"{LEI}/items", pattern="^[A-Z0-9]{18}[0-9]{2}$"),
        origin="G-19",
    ),
    fault("lei-in-any-case", "OTH-V-ID-03", "An LEI is read in any letter case", reading(LEI, str.upper)),
    fault(
        "lei-check-digits-ignored",
        "OTH-V-ID-04",
        "The check digits of an LEI are not checked",
        unchecked("OTH-V-ID-04"),
    ),
    fault(
        "credit-index-passes-as-equity",
        "OTH-V-ID-05a",
        "A credit proprietary index is accepted under Equity",
        registering("Equity", "Equity", "Credit"),
        origin=ONE_CELL,
    ),
    fault(
        "isin-as-credit-index",
        "OTH-V-ID-05a",
        "An ISIN is accepted as an equity or credit proprietary index",
        unchecked("OTH-V-ID-05a", lambda terms: any(map(isin_is_valid, terms[PROP]))),
        origin=TRACKER,
    ),
    fault(
        "commodity-block-unregistered",
        "OTH-V-ID-05b",
        "The Commodities block takes any proprietary index",
        unchecked("OTH-V-ID-05b"),
    ),
    fault(
        "forward-blocks-unchecked",
        "OTH-V-ALL-01",
        "Beyond Rates, the blocks of a forward need only meet the schema",
        Change(template=_without_block_checks),
        on="Other.Forward.*.ISIN",
        origin="G-01",
        strict=True,
    ),
)
