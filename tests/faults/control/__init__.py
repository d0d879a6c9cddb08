"""The control set: seeded faults that a model wrote from the rules and the reference, blind to the suite.

The tables were extended until they caught all of FAULTS, so those do not estimate how the suite does on a new
fault. These do, as long as any that a case was written for is named in LEARNT_FROM.
"""

from dsb_conformance.faults.fault import Fault
from tests.faults.control import (
    calls,
    commodity_requests,
    commodity_results,
    editions,
    multi_asset_requests,
    multi_asset_results,
    records,
    upi,
    wording,
)

__all__ = ["CONTROL_FAULTS", "LEARNT_FROM"]

SUBJECTS = (
    records,
    commodity_requests,
    commodity_results,
    multi_asset_requests,
    multi_asset_results,
    upi,
    wording,
    editions,
    calls,
)
CONTROL_FAULTS: dict[str, Fault] = {fault.name: fault for subject in SUBJECTS for fault in subject.FAULTS}
LEARNT_FROM = (
    "otc-prefixes-as-letter-class",
    "new-rate-held-against-effective-date",
    "page-number-is-offset",
    "daily-file-lacks-expired",
)
"""The suite catches these only by cases written for them, so the benchmark counts them as missed."""
