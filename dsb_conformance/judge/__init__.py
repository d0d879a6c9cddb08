"""The judge: what the reference would answer, and under which rule another answer falls.

It knows no template. Rules, narrower rules and other readings all come from the reference's declarations.
"""

from dsb_conformance.judge.judge import Judge, built_in
from dsb_conformance.judge.judgement import Judgement
from dsb_conformance.judge.verdicts import Verdict

__all__ = ["Judge", "Judgement", "Verdict", "built_in"]
