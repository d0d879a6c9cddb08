"""Unseen faults in the messages that begin with Error."""

from dsb_conformance.faults.changes import editing, rewording
from dsb_conformance.faults.fault import ONE_CELL, SUPERSEDED, Fault
from dsb_reference.wording.messages import (
    INVALID_LEI,
    SENIORITY_ON_INDEX,
)
from tests.faults.further.scopes import COMMODITY_ISINS, MULTI_ASSET_ISINS

FAULTS = (
    Fault(
        "block-prop-message-says-commodity",
        "OTH-V-ID-05bw",
        "A Commodities block's unknown index is refused with Commodity for Commodities",
        editing("OTH-V-ID-05b", lambda right: right.replace("valid Commodities", "valid Commodity")),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "credit-prop-refused-in-equity-words",
        "OTH-V-ID-05aw",
        "An unknown Credit index is refused in the words for Equity",
        editing("OTH-V-ID-05a", lambda right: right.replace("valid Credit", "valid Equity")),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "check-digit-message-of-2019",
        "OTH-V-ID-02w",
        "A wrong check digit is refused in the words of 2019",
        rewording("OTH-V-ID-02", INVALID_LEI),
        on=MULTI_ASSET_ISINS,
        origin=SUPERSEDED,
    ),
    Fault(
        "several-debts-get-index-message",
        "OTH-V-CR-06w",
        "A seniority on several debts is refused in the words for an index",
        rewording("OTH-V-CR-06", SENIORITY_ON_INDEX),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "currency-message-has-compact-date",
        "COM-V-12w",
        "The message on a new currency writes its date without hyphens",
        editing("COM-V-12", lambda right: right.replace("-", "")),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "identical-legs-message-shortened",
        "OTH-V-RATES-02aw",
        "The message on identical Rates legs leaves out the term",
        editing("OTH-V-RATES-02a", lambda right: right.replace(" with Term Value and Unit", "")),
        on=MULTI_ASSET_ISINS,
    ),
)
