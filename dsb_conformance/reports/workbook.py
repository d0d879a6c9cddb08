"""results.xlsx: the tables again, with the outcome and the actual values of each row or cell."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import PurePath

from dsb_conformance.files.grid import Sheet, column_letters, sheets_with_problems
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import squeezed
from dsb_conformance.model.results import CaseResult
from dsb_conformance.model.text import visible
from dsb_conformance.reports.overview import WORDS, Overview, Tally
from dsb_conformance.tables.cases import is_template
from dsb_conformance.tables.grid_style import styled_grid
from dsb_conformance.tables.headings import heading, heading_at_key
from dsb_conformance.tables.paths import SECTIONS
from dsb_conformance.tables.rows import header_index
from dsb_conformance.tables.workbook import AMBER, GREEN, GREY, RED, RUNS_ON, StyledSheet, workbook_bytes
from dsb_conformance.verdict.decision import WORST_FIRST, Status

LONGEST_VALUE, LONGEST_IN_A_GRID = 1000, 60
KEY = "Green: passed. Red: failed. Amber: warned. Violet: known failure. Grey: left out. White: not run."
COLOURS: dict[Status, str] = {
    "failed": RED,
    "known-failure": "E4D7F5",
    "warned": AMBER,
    "passed": GREEN,
    "skipped": GREY,
}
LONGEST_PREFIX = 9
"""Of a sheet's name, which has 31 characters for both the workbook and the table."""
BESIDE = ["case", "outcome", "actual", "why"]

Judged = tuple[CaseResult, Status]


def render(overview: Overview) -> bytes:
    unplaced: dict[tuple[str, str], dict[str, Judged]] = defaultdict(dict)
    for result, status in overview.outcomes:
        unplaced[result.case.place.file, result.case.place.sheet][result.case.id] = result, status
    for (file, name), cases in list(unplaced.items()):
        if name and all(each.left_out and each.left_out.kind == "selection" for each, _ in cases.values()):
            del unplaced[file, name]
    wanted = {file for file, _ in unplaced}
    tallies = {key: Tally(Counter(status for _, status in cases.values())) for key, cases in unplaced.items()}
    tables = [
        (table, tallies[file, sheet.name])
        for file, path in overview.run.table_files.items()
        if file in wanted
        for sheet in _sheets_if_readable(path)
        if (table := _table(overview, file, sheet, unplaced[file, sheet.name]))
    ]
    scenarios = _scenarios(overview, [each for cases in unplaced.values() for each in cases.values()])
    tables.sort(key=lambda table: WORST_FIRST.index(table[1].outcome))
    front = [_summary(overview, tables), _causes(overview), _rules(overview), scenarios]
    return workbook_bytes([*front, *(table for table, _ in tables)])


def _sheets_if_readable(path: str) -> list[Sheet]:
    """A run can take an hour. The cases of a table that has gone meanwhile join the plain scenarios."""
    try:
        return [sheet.untouched() for sheet in sheets_with_problems(path)]
    except InputError:
        return []


def _table(overview: Overview, file: str, sheet: Sheet, cases: dict[str, Judged]) -> StyledSheet | None:
    """Takes the cases that it finds a row or a cell for out of `cases`."""
    if not cases or (top := header_index(sheet, heading)) is None:
        return None
    stem = re.sub("(?i)^dsb-", "", PurePath(file).stem)
    prefix = stem if len(stem) <= LONGEST_PREFIX else stem.partition("-")[0][:LONGEST_PREFIX]
    grid = styled_grid(sheet)
    table = _grid(overview, grid, cases) if grid else _rows(overview, sheet, top, cases)
    return replace(table, name=f"{prefix} {sheet.name}", title=f"{file}, sheet {sheet.name}")


def _grid(overview: Overview, grid: StyledSheet, cases: dict[str, Judged]) -> StyledSheet:
    """Each cell stays where it is, and takes the colour of its outcome. The reasons follow the last row."""
    rows, colours = [list(row) for row in grid.rows], dict(grid.colours)
    columns = {column_letters(at): at for at in range(len(rows[0]))} | {"": 0}
    reasons: list[str] = []
    for result, status in sorted(cases.values(), key=lambda judged: WORST_FIRST.index(judged[1])):
        place = result.case.place
        if place.row > len(rows) or place.column not in columns:
            continue
        del cases[result.case.id]
        row, column = place.row - 1, columns[place.column]
        colours[row, column] = COLOURS[status]
        if result.findings:
            cell = rows[row][column]
            # A case can fail for several values, and for one that its cell does not show.
            finding = min(result.findings, key=lambda each: not fnmatchcase(each.expected, f"*{cell}*"))
            rows[row][column] = f"{cell}\n{WORDS[status]}: got {visible(finding.actual, LONGEST_IN_A_GRID)}"
            told = f"{place.column}{place.row} ({result.case.id})"
            reasons += (f"{told}: {visible(why, LONGEST_VALUE)}" for why in _why(overview, result))
    for line in ["", KEY, *reasons]:
        colours[len(rows), 0] = RUNS_ON
        rows.append([line])
    return replace(grid, rows=rows, colours=colours)


def _rows(overview: Overview, sheet: Sheet, top: int, cases: dict[str, Judged]) -> StyledSheet:
    """Where a case takes a row for each key, the keys and their values stand just before the actual ones."""
    header = [squeezed(name) for name in sheet.rows[top]]
    keyed = [at for at, name in enumerate(header) if name == "key" or name.endswith(":key")]
    others = [at for at, name in enumerate(header) if name != "case" and at not in keyed]
    actual = 2 + len(keyed)

    def arranged(beside: list[str], cells: list[str]) -> list[str]:
        return [*beside[:2], *(cells[at] for at in keyed), *beside[2:], *(cells[at] for at in others)]

    by_row = {result.case.place.row: name for name, (result, _) in cases.items()}
    rows: list[list[str]] = []
    colours = {}
    above: Judged | None = None
    for number, cells in enumerate(sheet.rows[top + 1 :], start=top + 2):
        named = dict(zip(header, map(str.strip, cells), strict=True))
        name = named.get("case", "")
        if judged := cases.pop(name or by_row.get(number, ""), None):
            above, beside = judged, _beside(overview, *judged, with_values=not keyed)
            colours[len(rows), 1] = COLOURS[judged[1]]
            if beside[2]:
                colours[len(rows), actual] = COLOURS[judged[1]]
        elif is_template(named["template"]) if "template" in named else name:
            above, beside = None, [name, "not in this edition", "", ""]
        else:
            beside = [name, "not a case" if any(cells) and not named.get("key") else "", "", ""]
        if above and named.get("out:key") and (path := _path_of(named["key"])) in above[0].actual:
            beside[2] = "\n".join(filter(None, (visible(above[0].actual[path], LONGEST_VALUE), beside[2])))
            is_wrong = any(finding.subject == path for finding in above[0].findings)
            colours[len(rows), actual] = COLOURS[above[1]] if is_wrong else GREEN
        rows.append(arranged(beside, cells))
    return StyledSheet("", "", arranged(BESIDE, sheet.rows[top]), rows, colours, frozen="C3")


def _path_of(key: str) -> str:
    try:
        return heading_at_key("out", key, "").removeprefix("out:")
    except ValueError:
        return ""  # The file has been edited during the run.


def _beside(overview: Overview, result: CaseResult, status: Status, *, with_values: bool = True) -> list[str]:
    # That a request was accepted goes without saying beside the values of its record.
    values = {path: value for path, value in result.actual.items() if (path, value) != ("reply", "accepted")}
    values = values or result.actual
    shown = [path for path in values if with_values or path.partition(".")[0] not in SECTIONS]
    actual = [f"{path} = {values[path]}" if len(values) > 1 else values[path] for path in shown]
    return [result.case.id, WORDS[status], _lines(actual), _lines(_why(overview, result))]


def _why(overview: Overview, result: CaseResult) -> Iterator[str]:
    for finding in result.findings:
        notes = filter(None, (finding.hint, overview.verdict.known.covers(result.case, finding)))
        told = f"{finding.rule} {finding.subject}: expected {finding.expected}, got {finding.actual}"
        yield told + "".join(f" ({note})" for note in notes)
    if result.left_out:
        yield f"{result.left_out.kind}: {result.left_out.reason}"


def _lines(lines: Iterable[str]) -> str:
    return "\n".join(visible(line, LONGEST_VALUE) for line in lines)


def _scenarios(overview: Overview, cases: list[Judged]) -> StyledSheet:
    rows = [
        [*_beside(overview, result, status), case.title, case.rule, case.template, str(case.place)]
        for result, status in cases
        for case in [result.case]
    ]
    header = [*BESIDE, "title", "rule", "template", "place"]
    return StyledSheet(
        "Scenarios",
        "The cases that are not rows of a table",
        header,
        rows,
        _colours(1, [s for _, s in cases]),
    )


def _summary(overview: Overview, tables: list[tuple[StyledSheet, Tally]]) -> StyledSheet:
    rows = [[name, value] for name, value in overview.facts.items()]
    rows[1:1] = [
        ["Because", visible(overview.headline, LONGEST_VALUE)],
        ["Cases", str(overview.cases)],
        *(["Left out", _lines([f"{n:,} {why.kind}: {why.reason}"])] for why, n in overview.left_out),
        *(["Stale known failure", _lines([str(stale)])] for stale in overview.verdict.stale),
    ]
    colour = {"conforms": GREEN, "does-not-conform": RED, "incomplete": AMBER}[overview.verdict.name]
    colours = {(0, 1): colour}
    rows.append(["", ""])
    for table, tally in tables:
        colours[len(rows), 1] = COLOURS[tally.outcome]
        rows.append([table.name, str(tally)])
    title = "dsb-conformance (not affiliated with the DSB)"
    return StyledSheet("Summary", title, ["about this run", "value"], rows, colours, filters=False)


def _causes(overview: Overview) -> StyledSheet:
    header = ["rule", "outcome", "cases", "subject", "expected", "actual", "hint", "closest case", "place"]
    rows = []
    for cause in overview.causes:
        _, case, finding = cause.closest
        values = [(each.subject, each.expected, each.actual, each.hint) for each in cause.findings]
        texts = (*zip(*values, strict=True), [case.id], [str(case.place)])
        rows.append([finding.rule, WORDS[cause.status], str(len(cause.cases)), *map(_lines, texts)])
    colours = _colours(1, [cause.status for cause in overview.causes])
    return StyledSheet("Causes", "Each cause once, the most telling first", header, rows, colours)


def _rules(overview: Overview) -> StyledSheet:
    tallies: list[Tally] = [overview.by_rule[rule.id] for rule in overview.run.rules]
    rows = [
        [rule.id, WORDS[tally.outcome], rule.title, rule.standing, rule.source]
        + [str(tally.counts[status] or "") for status in WORST_FIRST]
        for rule, tally in zip(overview.run.rules, tallies, strict=True)
    ]
    header = ["rule", "outcome", "title", "standing", "source", *(WORDS[status] for status in WORST_FIRST)]
    colours = _colours(1, [tally.outcome for tally in tallies])
    return StyledSheet("Rules", "Each rule, with its checks by outcome", header, rows, colours)


def _colours(column: int, statuses: list[Status]) -> dict[tuple[int, int], str]:
    return {(row, column): COLOURS[status] for row, status in enumerate(statuses)}
