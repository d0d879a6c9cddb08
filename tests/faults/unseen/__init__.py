"""The unseen set: faults that a model wrote from the DSB's documents and its public tracker.

It was blind to the tables, to the other faults and to the budget's order, but for four control faults that
showed it the form, and it never ran the suite. An origin such as #110 is a number in the tracker,
github.com/ANNA-DSB/Product-Definitions.
"""

from dsb_conformance.faults.fault import Fault
from tests.faults.unseen import calls, derivation, messages, normalization, parents, validation

__all__ = ["UNSEEN_FAULTS"]

SUBJECTS = (validation, normalization, derivation, parents, messages, calls)
UNSEEN_FAULTS: dict[str, Fault] = {fault.name: fault for subject in SUBJECTS for fault in subject.FAULTS}
LEARNT_FROM = (
    "seniority-still-takes-na",
    "only-last-lei-check-digits",
    "wet-freight-is-weft-in-upis",
    "metals-are-no-currencies",
)
"""The suite catches these only by cases written for them, so the benchmark counts them as missed."""
