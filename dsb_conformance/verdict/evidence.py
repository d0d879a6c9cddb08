"""What a run shows about the checks that a known-failures entry names."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import NamedTuple

from dsb_conformance.model.results import CaseInfo, Finding, Run


@lru_cache(maxsize=4096)
def _matches(patterns: tuple[str, ...], name: str) -> bool:
    return not patterns or any(fnmatchcase(name, pattern) for pattern in patterns)


@dataclass(frozen=True)
class Scope:
    """Globs. A check is in scope if it fits one of each kind that is given."""

    rule: tuple[str, ...] = ()
    template: tuple[str, ...] = ()
    case: tuple[str, ...] = ()

    def covers(self, case: CaseInfo, finding: Finding) -> bool:
        return (
            _matches(self.rule, finding.rule)
            and _matches(self.template, finding.template or case.template)
            and _matches(self.case, case.id)
        )

    def __str__(self) -> str:
        named = ((key, patterns) for key, patterns in vars(self).items() if patterns)
        return "; ".join(f"{key} {', '.join(patterns)}" for key, patterns in named)


class Evidence(NamedTuple):
    passes: bool
    left_out: bool
    """Some case in scope was left out."""
    could_fail_unseen: bool
    """What was left out is reason enough to doubt that the passes tell the whole story."""


def differs(run: Run, scope: Scope) -> bool:
    return any(scope.covers(result.case, finding) for result in run.results for finding in result.findings)


def evidence(run: Run, scope: Scope) -> Evidence:
    passes = own_ran = own_left_out = False
    omissions = set()
    for result in run.results:
        case = result.case
        if not (_matches(scope.template, case.template) and _matches(scope.case, case.id)):
            continue
        passes = passes or any(_matches(scope.rule, rule) for rule in result.passed)
        # A row's message is judged under its rule with a w added.
        own = bool(scope.case) or _matches(scope.rule, case.rule) or _matches(scope.rule, f"{case.rule}w")
        if any(_matches(scope.rule, rule) for rule in result.unchecked):
            omissions.add("selection")
            own_left_out = True
        if result.left_out:
            omissions.add(result.left_out.kind)
            own_left_out |= own
        else:
            own_ran |= own
    # Every reply is judged by every rule, so a failure may lie in a case of another rule. A budget drops
    # cases of all kinds; a selection speaks for a rule only if it took the rule's own cases.
    sampled = bool(omissions & {"budget", "not-reached"}) or ("selection" in omissions and not own_ran)
    return Evidence(passes, bool(omissions), own_left_out or sampled)


def rule_exists(run: Run, scope: Scope) -> bool:
    return any(_matches(scope.rule, rule.id) for rule in run.rules)
