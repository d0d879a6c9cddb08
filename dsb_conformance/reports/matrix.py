"""The matrix of templates by level: what a run showed of each."""

from collections import Counter, defaultdict
from typing import Literal, NamedTuple

from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.results import Run
from dsb_conformance.model.text import counted
from dsb_conformance.verdict.decision import Status, Verdict
from dsb_conformance.verdict.refused_templates import refused

State = Literal["conforms", "fails", "not offered", "not run"]


class Cell(NamedTuple):
    state: State
    detail: str = ""
    status: Status = "skipped"
    """For its colour."""

    def __str__(self) -> str:
        return f"{self.state} ({self.detail})" if self.detail else self.state


def cells(run: Run, verdict: Verdict) -> dict[str, Cell]:
    counts: dict[str, Counter[Status]] = defaultdict(Counter)
    blamed: dict[str, set[Status]] = defaultdict(set)
    for result in run.results:
        counts[result.case.template][verdict.of_case(result)] += 1
        for finding in result.findings:
            blamed[finding.template or result.case.template].add(verdict.of_finding(result.case, finding))
    offered, outright = offers.offered(run.offers), refused(run)

    def cell(template: str) -> Cell:
        total = counts[template].total()
        ran = total - counts[template]["skipped"]
        share = "refused outright" if template in outright else f"{ran:,} of {counted(total, 'case')} run"
        if template not in offered:
            return Cell("not offered")
        if "failed" in blamed[template]:
            return Cell("fails", share, "failed")
        if "known-failure" in blamed[template]:
            return Cell("fails", f"waived; {share}", "known-failure")
        if ran and run.stopped:
            return Cell("not run", "the run ended early")
        if "warned" in blamed[template]:
            return Cell("conforms", f"with warnings; {share}", "warned")
        return Cell("conforms", share, "passed") if ran else Cell("not run")

    unnamed = offers.unnamed_classes(offered)
    shown = (name for name in fixtures.templates(run.edition) if offers.class_of(name) not in unnamed)
    return {template: cell(template) for template in shown}


def rows(matrix: dict[str, Cell]) -> list[tuple[str, Cell, Cell]]:
    """Each product, with its cells at ISIN and at UPI level."""
    products = dict.fromkeys(name.removesuffix(".UPI") for name in matrix)
    none = Cell("not offered")
    return [(name, matrix.get(name, none), matrix.get(offers.upi_of(name), none)) for name in products]
