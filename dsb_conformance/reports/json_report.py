"""report.json, for programs. Its schema, report.schema.json, lies beside this file."""

import msgspec

from dsb_conformance.model import offers
from dsb_conformance.model.results import CaseResult, Finding, LeftOut, Place
from dsb_conformance.model.text import visible, visible_block
from dsb_conformance.model.wire import Record
from dsb_conformance.reports.overview import Overview, Tally
from dsb_conformance.verdict.causes import Cause
from dsb_conformance.verdict.decision import WORST_FIRST, Status

FORMAT = 1
LONGEST_VALUE = 1000


def render(overview: Overview) -> bytes:
    run, verdict = overview.run, overview.verdict
    report = {
        "format": FORMAT,
        "verdict": verdict.name,
        "exit_code": verdict.exit_code,
        "summary": visible(overview.headline),
        "target": visible(run.target),
        "edition": run.edition,
        "fits_edition": run.fits_edition or None,
        "suite_version": run.suite_version,
        "tables_digest": run.tables_digest,
        "strict": run.strict,
        "judge": "on" if run.judge_is_on else "off",
        "budget": run.budget,
        "seed": run.seed,
        "requests": run.requests,
        **({"traffic": visible(run.traffic)} if run.traffic else {}),
        "offers": [visible(pattern) for pattern in run.offers],
        "skip": [visible(pattern) for pattern in run.skip],
        "templates": {offers.full_name(name): cell.state for name, cell in overview.templates.items()},
        "counts": _counts(overview.cases),
        "left_out": [{**_left_out(why), "cases": count} for why, count in overview.left_out],
        "stale_known_failures": [
            {"entry": stale.entry.number, "names": str(stale.scope), "problem": stale.problem}
            for stale in verdict.stale
        ],
        "causes": [_cause(cause) for cause in overview.causes],
        "rules": [
            {
                "id": rule.id,
                "title": rule.title,
                "standing": rule.standing,
                "source": rule.source,
                "outcome": overview.by_rule[rule.id].outcome,
                "counts": _counts(overview.by_rule[rule.id]),
            }
            for rule in run.rules
        ],
        "cases": [_case(overview, result, status) for result, status in overview.outcomes],
    }
    return msgspec.json.format(msgspec.json.encode(report), indent=1) + b"\n"


def _counts(tally: Tally) -> Record:
    return {status: tally.counts[status] for status in WORST_FIRST}


def _left_out(why: LeftOut) -> Record:
    return {"kind": why.kind, "reason": visible(why.reason, LONGEST_VALUE)}


def _place(place: Place) -> Record:
    column = {"column": place.column} if place.column else {}
    return {"file": visible(place.file), "sheet": visible(place.sheet), "row": place.row, **column}


def _values(finding: Finding) -> Record:
    texts = ("subject", "expected", "actual", "hint")
    return {name: visible(getattr(finding, name), LONGEST_VALUE) for name in texts}


def _finding(finding: Finding, status: Status) -> Record:
    return {"rule": finding.rule, "outcome": status, **_values(finding)}


def _cause(cause: Cause) -> Record:
    _, case, finding = cause.closest
    also = [_values(each) for each in cause.findings[1:]]
    return {
        **_finding(finding, cause.status),
        **({"also": also} if also else {}),
        **({"shared": visible(cause.shared, LONGEST_VALUE)} if cause.shared else {}),
        **({"other_rules": cause.other_rules} if cause.other_rules else {}),
        "cases": len(cause.cases),
        "templates": [visible(template) for template in cause.templates],
        "case": visible(case.id),
        "place": _place(case.place),
        "curl": visible(finding.exchange.curl) if finding.exchange else "",
        "row_to_paste": visible_block(finding.row_to_paste),
        "known_because": cause.reason,
    }


def _case(overview: Overview, result: CaseResult, status: Status) -> Record:
    case = result.case
    entry: Record = {
        "id": visible(case.id),
        "rule": case.rule,
        "template": visible(case.template),
        "document": visible(case.document),
        "place": _place(case.place),
        "outcome": status,
    }
    if result.findings:
        entry["findings"] = [
            _finding(each, overview.verdict.of_finding(case, each)) for each in result.findings
        ]
    if result.unchecked:
        entry["unchecked"] = sorted(result.unchecked)
    if result.left_out:
        entry["left_out"] = _left_out(result.left_out)
    return entry
