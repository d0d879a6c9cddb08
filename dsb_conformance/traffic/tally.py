"""Sums up any number of requests in a bounded number of results.

The requests of a template that pass are one result. Each of the others that is kept is a result of its own.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from msgspec import structs

from dsb_conformance.checks.case_run import STOPS, CaseRun
from dsb_conformance.model.results import CaseInfo, CaseResult, LeftOut
from dsb_conformance.model.text import counted
from dsb_conformance.tables import catalogue


class Passes:
    """Of one template."""

    def __init__(self) -> None:
        self.requests = 0
        self.checks = Counter[str]()
        self.unchecked: set[str] = set()

    def add(self, result: CaseResult) -> None:
        self.requests += 1
        self.checks.update(result.passed)
        self.unchecked |= result.unchecked

    def __ior__(self, other: "Passes") -> "Passes":
        self.requests += other.requests
        self.checks += other.checks
        self.unchecked |= other.unchecked
        return self

    def result(self, whole: CaseInfo, template: str) -> CaseResult:
        title = f"{counted(self.requests, 'request')} without a difference"
        info = structs.replace(whole, id=f"{whole.id}-{template}", title=title, template=template)
        return CaseResult(info, dict(self.checks), unchecked=self.unchecked)


def for_template(whole: CaseRun, template: str) -> CaseRun:
    """For one request. --only and --skip take it by its template, or by any rule."""
    info = structs.replace(whole.case.info, template=template)
    case = replace(whole.case, info=info, templates=(template,), rules=frozenset(catalogue.rules()))
    part = CaseRun(case, whole.context)
    part.referents = whole.referents
    for watcher in whole.context.watchers:
        watcher()
    return part


def why_not(whole: CaseRun, template: str) -> LeftOut | None:
    return whole.context.selection.leaves_out(for_template(whole, template).case)


def told_by_its_rule(result: CaseResult, **info: object) -> CaseResult:
    """The result of one request, filed under the rule of its first failure."""
    rule = catalogue.rules()[min(result.findings, key=lambda found: found.outcome).rule]
    case = structs.replace(result.case, rule=rule.id, source=rule.source, **info)
    return CaseResult(case, result.passed, result.findings, unchecked=result.unchecked)


def until_stopped(whole: CaseRun, work: Callable[[], None]) -> None:
    """What was found so far outlasts a spent budget, a target that goes down, and Ctrl-C."""
    try:
        work()
    except STOPS as stop:
        whole.end(stop)
    except KeyboardInterrupt:
        whole.result.left_out = LeftOut("not-reached", "the run was interrupted")
