"""The names that release 0.1.0 gave workbooks and sheets. Users' selectors and scripts rely on them."""

from dsb_conformance.model.results import CaseInfo

_DOCUMENTS = ("Annex-5", "DSB-1441", "DSB-1609", "DSB-2678", "UPI-0495")
# Each sheet that is gone, and how the ids of its cases begin. No new sheet may take one of these names.
_SHEETS = {
    "Commodity-Templates": {
        "dense-pairs": ["dense-"],
        "edge-cases": ["edge-"],
        "edition-2025-04": ["2025-04-"],
        "expiry-dates": ["expiry-"],
        "further-cases": ["further-"],
        "identity": ["identity-"],
        "later-editions": ["2025-05-", "2026-", "before-"],
        "many-at-once": ["many-"],
        "near-misses": ["near-"],
        "one-difference": ["apart-"],
        "option-terms": ["terms-"],
        "parents": ["parent-"],
        "price-multipliers": ["multiplier-"],
        "shared-twins": ["twin-"],
        "swap-legs": ["legs-"],
        "underliers": ["underliers-"],
    },
    "Multi-Asset-Templates": {
        "boundaries": ["multi-limit-"],
        "commodity-legs": ["multi-commodity-"],
        "dense-pairs": ["dense-"],
        "earliest-expiries": ["multi-earliest-"],
        "edge-cases": ["multi-edge-"],
        "editions": ["multi-edition-"],
        "further-cases": ["further-"],
        "identity": ["multi-identity-"],
        "many-at-once": ["many-"],
        "near-misses": ["near-"],
        "one-difference": ["apart-"],
        "parents": ["multi-parent-"],
        "shared-twins": ["twin-"],
        "tenor": ["multi-tenor-"],
        "upi-rules": ["multi-upi-rule-"],
    },
}


def document(workbook: str) -> str:
    """As the reports spell it."""
    return next((name for name in (*_DOCUMENTS, *_SHEETS) if name.lower() == workbook), workbook)


def sheets(case: CaseInfo) -> list[str]:
    """The `workbook/sheet` that --only also takes the case by, if there is one."""
    gone = _SHEETS.get(case.document, {}).items()
    return [f"{case.document}/{name}" for name, starts in gone if case.id.startswith(tuple(starts))]
