"""Unseen faults in the published messages that begin with Error:."""

from dsb_conformance.faults.changes import editing, rewording
from dsb_conformance.faults.fault import ONE_CELL, SUPERSEDED, Fault
from dsb_reference.wording import messages
from tests.faults.further.scopes import COMMODITIES, COMMODITY_ISINS, MULTI_ASSET_ISINS

FAULTS = (
    Fault(
        "prop-message-says-commodity",
        "COM-V-06w",
        "The refusal of a proprietary index says Commodity for Commodities",
        editing("COM-V-06", lambda right: right.replace("Commodities or", "Commodity or")),
        on=COMMODITIES,
    ),
    Fault(
        "credit-prop-message-says-equity",
        "OTH-V-ID-05aw",
        "The refusal of a credit proprietary index speaks of Equity",
        editing("OTH-V-ID-05a", lambda right: right.replace("Credit", "Equity")),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "currency-message-unquoted",
        "COM-V-12w",
        "The refusal of a new currency has no quotes around the code",
        editing("COM-V-12", lambda right: right.replace("'", "")),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "isin-message-of-2019",
        "OTH-V-ID-02w",
        "A wrong check digit gets the older message about an ISIN or LEI",
        rewording("OTH-V-ID-02", messages.INVALID_LEI),
        on=MULTI_ASSET_ISINS,
        origin=SUPERSEDED,
    ),
    Fault(
        "seniority-message-curls-apostrophe",
        "OTH-V-CR-05w",
        "The refusals of a seniority keep the curled apostrophe of a PDF",
        *(
            editing(rule, lambda right: right.replace("'", "\N{RIGHT SINGLE QUOTATION MARK}"))
            for rule in ("OTH-V-CR-05", "OTH-V-CR-06")
        ),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "cash-message-in-iso-code",
        "OTH-V-FX-04w",
        "The refusal of a settlement currency asks for CASH, not Cash",
        editing("OTH-V-FX-04", lambda right: right.replace("Cash", "CASH")),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "equal-legs-message-omits-term",
        "OTH-V-RATES-02aw",
        "The refusal of identical legs does not mention their terms",
        editing("OTH-V-RATES-02a", lambda right: right.replace(" with Term Value and Unit", "")),
        on=MULTI_ASSET_ISINS,
    ),
)
