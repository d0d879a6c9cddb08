"""An audit in the terminal, as audit.json and as audit.xlsx."""

from collections.abc import Iterable, Iterator
from importlib.metadata import version
from itertools import islice
from pathlib import Path

from dsb_conformance.files.text import write_chunks
from dsb_conformance.model.results import Finding
from dsb_conformance.model.text import counted, visible
from dsb_conformance.model.wire import Json, dumps
from dsb_conformance.offline.audit import Audit
from dsb_conformance.offline.ledger import Cause, Located
from dsb_conformance.reports.terminal import heading, labelled, value_lines
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.workbook import AMBER, RED, StyledSheet, write_workbook

FORMAT = 1
MOST_LINES = 8
MOST_CAUSES_TOLD = 20
MOST_WORKBOOK_ROWS = 10_000


def summary(audit: Audit) -> str:
    blocks = ["\n".join(_verdict_lines(audit))]
    if unreadable := audit.count("unreadable"):
        lines = (f"  {place}: {cause}" for place, cause in audit.ledger.unreadable(MOST_LINES))
        blocks.append("\n".join(["Could not be read", *_capped(lines, unreadable)]))
    causes = audit.ledger.causes()
    for outcome, title in ("failed", "Failures"), ("warned", "Warnings"):
        if own := [cause for cause in causes if cause.outcome == outcome]:
            told = _capped((_cause_text(audit, cause) for cause in own), len(own), MOST_CAUSES_TOLD)
            blocks.append(f"{title} ({counted(len(own), 'cause')})\n" + "\n\n".join(told))
    return "\n\n".join(blocks)


def write_reports(audit: Audit, out: Path) -> None:
    write_chunks(out / "audit.json", _json(audit))
    write_workbook(out / "audit.xlsx", _sheets(audit))


def _headline(audit: Audit) -> str:
    checked = counted(audit.count("checked"), "record")
    if audit.failed:
        return "; ".join(filter(None, [f"{audit.failed:,} of {checked} failed", audit.why_incomplete]))
    return audit.why_incomplete or f"{checked} checked"


def _facts(audit: Audit) -> Iterator[tuple[str, list[str]]]:
    counts = ", ".join(f"{count:,} {kind.replace('-', ' ')}" for kind, count in audit.counts.items() if count)
    editions = ", ".join(f"{count:,} as {edition}" for edition, count in sorted(audit.editions.items()))
    yield "records", [f"{counts or 'none'}; in {counted(len(audit.files), 'file')}"]
    yield "editions", [editions + "; strict" * audit.criteria.strict] if editions else []
    yield "left out", [f"{count:,} not checked: {why}" for why, count in audit.not_checked.most_common()]
    yield "left out", [f"{count:,} out of scope: {what}" for what, count in audit.out_of_scope.most_common()]
    idle = [file.name for file in audit.files if not file.kinds["checked"] and len(audit.files) > 1]
    yield "left out", [f"nothing could be checked in {name}" for name in idle]
    yield "note", audit.notes


def _verdict_lines(audit: Audit) -> Iterator[str]:
    yield f"{audit.verdict}: {_headline(audit)}"
    for label, texts in _facts(audit):
        yield from _capped((labelled(label, text) for text in texts), len(texts))


def _cause_text(audit: Audit, cause: Cause) -> str:
    [first] = audit.ledger.findings(cause, 1)
    finding = Finding(cause.rule, cause.outcome, cause.subject, first.expected, first.actual, first.hint)
    others = f" (and {counted(cause.findings - 1, 'more record')})" if cause.findings > 1 else ""
    where = visible(f"{first.position}: {first.identifier or first.template}{others}")
    return "\n".join(
        [heading(catalogue.rules()[cause.rule]), *value_lines(finding), labelled("record", where)]
    )


def _capped(lines: Iterable[str], count: int, most: int = MOST_LINES) -> list[str]:
    return [*islice(lines, most), *[f"  ... and {count - most:,} more, in audit.json"] * (count > most)]


def _json(audit: Audit) -> Iterator[bytes]:
    """Written a finding at a time, as there may be millions."""
    head = {
        "format": FORMAT,
        "suite_version": version("dsb-conformance"),
        "verdict": audit.verdict,
        "why_incomplete": audit.why_incomplete,
        "edition": audit.criteria.edition,
        "strict": audit.criteria.strict,
        "records": audit.counts,
        "editions": dict(sorted(audit.editions.items())),
        "not_checked": dict(audit.not_checked.most_common()),
        "out_of_scope": dict(audit.out_of_scope.most_common()),
        "files": [{"file": file.name, "checked": file.kinds["checked"]} for file in audit.files],
        "notes": audit.notes,
    }
    yield dumps(head)[:-1] + b',\n"unreadable":['
    yield from _items({"place": place, "cause": cause} for place, cause in audit.ledger.unreadable())
    yield b'],\n"causes":['
    for number, cause in enumerate(audit.ledger.causes()):
        rule = catalogue.rules()[cause.rule]
        about = {"rule": rule.id, "title": rule.title, "standing": rule.standing, "source": rule.source}
        about |= {"outcome": cause.outcome, "subject": cause.subject}
        yield b",\n"[not number :] + dumps({**about, "count": cause.findings})[:-1] + b',"findings":['
        yield from _items(
            {"file": file, "line": line, "item": item} | dict(zip(Located._fields[1:], rest, strict=True))
            for (file, line, item, _), *rest in audit.ledger.findings(cause)
        )
        yield b"]}"
    yield b"]}\n"


def _items(values: Iterable[Json]) -> Iterator[bytes]:
    return (b",\n"[not number :] + dumps(value) for number, value in enumerate(values))


def _sheets(audit: Audit) -> Iterator[StyledSheet]:
    facts = [("verdict", audit.verdict), *((label, text) for label, texts in _facts(audit) for text in texts)]
    yield StyledSheet("Summary", _headline(audit), ("about", "result"), facts, filters=False)

    causes = audit.ledger.causes()[:MOST_WORKBOOK_ROWS]
    rules = catalogue.rules()
    yield _coloured(
        "Causes",
        "Each cause once",
        ("rule", "outcome", "records", "subject", "title", "standing", "source"),
        [
            (
                rule.id,
                cause.outcome,
                str(cause.findings),
                cause.subject,
                rule.title,
                rule.standing,
                rule.source,
            )
            for cause in causes
            for rule in [rules[cause.rule]]
        ],
    )

    total = sum(cause.findings for cause in causes)
    share = -1 if total <= MOST_WORKBOOK_ROWS else MOST_WORKBOOK_ROWS // len(causes)
    yield _coloured(
        "Findings",
        "Every finding" if share < 0 else f"The first {share:,} findings of each cause; audit.json has all",
        (
            "rule",
            "outcome",
            "subject",
            "file",
            "line",
            "item",
            "identifier",
            "template",
            "expected",
            "actual",
            "hint",
        ),
        [
            (cause.rule, cause.outcome, cause.subject, file, str(line), str(item or ""), *rest)
            for cause in causes
            for (file, line, item, _), *rest in audit.ledger.findings(cause, share)
        ],
    )

    if unreadable := list(audit.ledger.unreadable(MOST_WORKBOOK_ROWS)):
        title = f"{len(unreadable):,} of {counted(audit.count('unreadable'), 'part')} that could not be read"
        yield StyledSheet("Unreadable", title, ("place", "cause"), unreadable)


def _coloured(name: str, title: str, header: tuple[str, ...], rows: list[tuple[str, ...]]) -> StyledSheet:
    colours = {(number, 1): RED if row[1] == "failed" else AMBER for number, row in enumerate(rows)}
    return StyledSheet(name, title, header, rows, colours)
