"""Every accepted reply is judged by every rule that bears on it, whichever case asked for it.

The rules here are written from the DSB's documents, apart from the reference.
"""

from dsb_conformance.consistency import identifiers
from dsb_conformance.consistency.parent import judge_parent
from dsb_conformance.consistency.record import judge, letter_hint, letter_rule

__all__ = ["identifiers", "judge", "judge_parent", "letter_hint", "letter_rule"]
