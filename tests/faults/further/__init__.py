"""The further set: faults that a bank or vendor might build into the Commodities and Other templates.

A model wrote them from the DSB's documents and its public tracker, blind to the tables and to the budget's
order. Each breaks a stated or restored rule of edition 2025-05. An origin such as #110 is a bug or a change
in the tracker; one that was reported for another asset class is carried over to that multi-asset block.
"""

from dsb_conformance.faults.fault import Fault
from tests.faults.further import calls, derivation, messages, normalization, parents, validation

__all__ = ["FURTHER_FAULTS"]

SUBJECTS = (validation, messages, normalization, derivation, parents, calls)
FURTHER_FAULTS: dict[str, Fault] = {fault.name: fault for subject in SUBJECTS for fault in subject.FAULTS}
LEARNT_FROM = ("parent-option-always-vanilla",)
"""The suite catches this only by a case written for it, so the benchmark counts it as missed."""
