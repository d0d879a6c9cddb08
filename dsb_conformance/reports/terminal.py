"""The verdict and its causes as plain text."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import groupby

from dsb_conformance.model.results import CaseResult, Finding, Place, Rule, Run
from dsb_conformance.model.text import counted, visible, visible_block
from dsb_conformance.reports.matrix import State
from dsb_conformance.reports.overview import JUDGE_OFF, Overview
from dsb_conformance.verdict.causes import Cause
from dsb_conformance.verdict.decision import Status, Verdict
from dsb_conformance.verdict.symptoms import depth

WIDTH = 120
LONGEST_VALUE = 300
LONGEST_CURL = 4000
MOST_REASONS = 5
"""For each kind of omission, so that no kind crowds out another."""
MOST_LINES = 8
"""Of any one list. The reports on disk hold the rest."""

STATES: dict[State, str] = {
    "conforms": "conforming",
    "fails": "failing",
    "not offered": "not offered",
    "not run": "not run",
}
SECTIONS: dict[Status, tuple[str, int]] = {
    "failed": ("Failures", 5),
    "known-failure": ("Known failures", 0),
    "warned": ("Warnings", 2),
}
"""Each section's heading, and how many of its causes are told in full."""


def summary(run: Run, verdict: Verdict) -> str:
    overview = Overview(run, verdict)
    blocks = ["\n".join(_verdict_lines(overview))]
    if verdict.stale:
        lines = _capped([f"  {visible(str(stale), LONGEST_VALUE)}" for stale in verdict.stale])
        blocks.append("\n".join([f"Remove from {visible(verdict.known.file)}, or correct:", *lines]))
    for status, (title, in_full) in SECTIONS.items():
        causes = [cause for cause in overview.causes if cause.status == status]
        if status == "warned" and overview.cases.counts["failed"]:
            in_full = 0
        if causes:
            told = [cause_text(cause, overview.rules) for cause in causes[:in_full]]
            if rest := causes[in_full:]:
                told.append("\n".join(_capped([_one_line(cause, overview.rules) for cause in rest])))
            blocks.append(f"{title} ({counted(len(causes), 'cause')})\n" + "\n\n".join(told))
    return "\n\n".join(blocks)


def cause_text(cause: Cause, rules: Mapping[str, Rule]) -> str:
    _, case, finding = cause.closest
    where = str(case.place)
    if others := len(cause.cases) - 1:
        noun = "more row" if all(each.place.sheet for each in cause.cases.values()) else "more case"
        ways = f", wrong in {cause.variants} ways" if cause.variants > 1 else ""
        where += f" (and {counted(others, noun)}{ways})"
    values = _capped(["\n".join(value_lines(each)) for each in cause.findings])
    if finding.kind == "template":
        values = [f"  {counted(len(cause.templates), 'template')} refused outright, such as:", values[0]]
    if cause.shared:
        values.append(labelled("refused", visible(cause.shared, LONGEST_VALUE)))
    if cause.other_rules:
        values.append(labelled("also under", visible(", ".join(cause.other_rules), LONGEST_VALUE)))
    return "\n".join([heading(rules[finding.rule]), *values, *_leads(case.place, where, [finding])])


def failure_text(result: CaseResult, rules: Mapping[str, Rule]) -> str:
    """One case's findings: failures before warnings, and the case's own rule before others."""
    findings = sorted(
        result.findings,
        key=lambda f: (f.outcome != "failed", f.rule != result.case.rule, depth(f)),
    )
    lines = []
    for rule in dict.fromkeys(finding.rule for finding in findings):
        lines.append(heading(rules[rule]))
        for finding in findings:
            if finding.rule == rule:
                lines += value_lines(
                    finding, "   (only a warning)" if finding.outcome != result.outcome else ""
                )
    return "\n".join([*lines, *_leads(result.case.place, str(result.case.place), findings)])


def _verdict_lines(overview: Overview) -> Iterator[str]:
    run = overview.run
    yield f"{overview.verdict.name}: {visible(overview.headline, 1000)}"
    yield labelled("target", f"{visible(run.target)}, as edition {run.edition}{', strict' * run.strict}")
    yield labelled("cases", f"{str(overview.cases) or 'none'}; {counted(run.requests, 'call')} sent")
    states = Counter(cell.state for cell in overview.templates.values())
    yield labelled(
        "templates", ", ".join(f"{states[state]} {word}" for state, word in STATES.items() if states[state])
    )
    if run.traffic:
        yield labelled("requests", visible(run.traffic, 1000))
    if not run.judge_is_on:
        yield labelled("judge", JUDGE_OFF)
    if run.skip:
        yield labelled("skipped", visible(" ".join(run.skip), LONGEST_VALUE))
    for kind, group in groupby(overview.left_out, lambda item: item[0].kind):
        reasons = list(group)
        for why, count in reasons[:MOST_REASONS]:
            yield labelled("left out", f"{count:,} {kind}: {visible(why.reason, LONGEST_VALUE)}")
        if rest := sum(count for _, count in reasons[MOST_REASONS:]):
            yield labelled("left out", f"{rest:,} {kind}: for other reasons, which report.html lists")
    if overview.edition_advice:
        yield labelled("edition", overview.edition_advice)
    if overview.offers_to_paste:
        yield labelled("offers", "If the service has only the templates that it accepted, declare them:")
        yield from (labelled("", line) for line in overview.offers_to_paste)


def heading(rule: Rule) -> str:
    return visible(f"{rule.id}  {rule.title}        {rule.standing}: {rule.source}")


def value_lines(finding: Finding, note: str = "") -> list[str]:
    subject, expected, actual, hint = (
        visible(text, LONGEST_VALUE)
        for text in (finding.subject, finding.expected, finding.actual, finding.hint)
    )
    tail = (f"   ({hint})" if hint else "") + note
    line = f"  {subject}   expected {expected}   got {actual}{tail}"
    if len(line) <= WIDTH:
        return [line]
    return [f"  {subject}{tail}", f"    expected {expected}", f"    got      {actual}"]


def _leads(place: Place, where: str, findings: list[Finding]) -> Iterator[str]:
    yield labelled(place.noun, visible(where))
    for curl in list(dict.fromkeys(f.exchange.curl for f in findings if f.exchange and f.exchange.curl))[:2]:
        yield labelled("reproduce", visible(curl, LONGEST_CURL))
    if row := next((finding.row_to_paste for finding in findings if finding.row_to_paste), ""):
        yield labelled("as a row", "paste these lines into a workbook")
        yield visible_block(row).rstrip("\n")


def _one_line(cause: Cause, rules: Mapping[str, Rule]) -> str:
    finding = cause.closest.finding
    about = cause.reason or rules[finding.rule].title
    got = finding.actual if len(finding.actual) <= 40 else f"{finding.actual[:40]}..."
    count = counted(len(cause.cases), "case")
    also = "".join(f"; also {each.subject}" for each in cause.findings[1:])
    also += f"; {cause.shared}" if cause.shared else ""
    return visible(f"{finding.rule}  {about}  ({count}; {finding.subject}: got {got}{also})", LONGEST_VALUE)


def labelled(label: str, text: str) -> str:
    return f"  {label:<10} {text}"


def _capped(lines: list[str]) -> list[str]:
    if len(lines) <= MOST_LINES + 1:
        return lines
    return [*lines[:MOST_LINES], f"  ... and {len(lines) - MOST_LINES:,} more, in report.html"]
