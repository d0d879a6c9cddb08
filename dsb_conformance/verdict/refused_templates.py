"""Templates that the target refuses outright are one failure, whichever cases noticed them."""

import shlex
from collections.abc import Sequence
from dataclasses import replace

from msgspec import structs

from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.results import REFUSED_OUTRIGHT, CaseResult, Finding, Run
from dsb_conformance.model.wire import loads
from dsb_conformance.verdict.evidence import Scope
from dsb_conformance.verdict.known_failures import KnownFailures

CASE = "templates-refused-outright"


def gathered(results: Sequence[CaseResult]) -> list[CaseResult]:
    """The same results, with the findings about whole templates moved to one more case."""
    noticed = [
        (each, result.case) for result in results for each in result.findings if each.kind == "template"
    ]
    if not noticed:
        return list(results)
    by_template = {finding.template: finding for finding, _ in reversed(noticed)}
    title = "Each offered template accepts a valid request"
    case = structs.replace(
        min(noticed, key=lambda pair: pair[0].template)[1], id=CASE, title=title, rule="API-01", template=""
    )
    case = structs.replace(case, doc_row="", doc_column="", doc_cell="")
    return [
        *(
            structs.replace(one, findings=[f for f in one.findings if f.kind != "template"])
            for one in results
        ),
        CaseResult(case, findings=[by_template[name] for name in sorted(by_template)]),
    ]


def refused(run: Run) -> list[str]:
    return [
        finding.template for result in run.results if result.case.id == CASE for finding in result.findings
    ]


def lines_to_paste(run: Run) -> list[str]:
    """The options that name just the templates of which the target accepted a request."""
    bodies = {body for result in run.results for body in result.accepted}
    accepted = {fixtures.template_named(loads(body)["record"]) for body in bodies}
    return [f"--offers {shlex.quote(glob)}" for glob in offers.patterns_for(accepted - {"", *refused(run)})]


def waived_too(run: Run, known: KnownFailures) -> KnownFailures:
    """A file that waives every case of a template thereby waives its refusal."""
    more = []
    unsent = [result.case for result in run.results if result.left_out == REFUSED_OUTRIGHT]
    for template in refused(run):
        cases = [case for case in unsent if case.template == template]
        reasons = [known.covers(case, Finding(case.rule, "failed", "", "", "")) for case in cases]
        if reasons and reasons[0] and all(reasons):
            entry = next(entry for entry in known.entries if entry.reason == reasons[0])
            more.append(replace(entry, scope=Scope(template=(template,), case=(CASE,))))
    return replace(known, entries=(*known.entries, *more))
