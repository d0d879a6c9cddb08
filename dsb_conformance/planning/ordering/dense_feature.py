"""The feature file of the dense requests, and of the rows' faults that are moved onto them.

A refusal counts only if its valid twin is accepted. On a dense request, that twin costs no call of its own.
"""

import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from dsb_conformance.cases.case import Case, of_scenario
from dsb_conformance.cases.features import scenarios_in
from dsb_conformance.cases.row_parts import parts_of
from dsb_conformance.judge import built_in
from dsb_conformance.model import fixtures
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.model.wire import Record, dumps
from dsb_conformance.planning.ordering.dense import grafted, is_plainly_valid, own_parts
from dsb_conformance.steps.values import changes
from dsb_conformance.tables.case import Recipe, TableCase
from dsb_conformance.tables.cells import changes_between

FILE = "features/values-in-combination.feature"
_HEAD = """\
# `dsb-conformance tables order` writes this file. Do not edit it.
Feature: Values in combination
  Each valid request joins the values of many rows, so that one call tries many rules. It has no expected
  value of its own: the judge rules on the reply. Each fault comes from the row that its id names, with that
  row's rule and message, and has one of these requests for its valid twin.

  Scenario Outline: A dense request gives the right record
    Given a <template> request with <inputs>
    When it is submitted
    Then the judge agrees with the reply
"""
_REFUSALS = """
  Scenario Outline: A fault in {case} is refused
    Given a {template} request with {inputs}
    When it is submitted with <fault>
    Then it is refused
    And the message contains <message>
"""


class Valid(NamedTuple):
    template: str
    case: str
    rule: str
    inputs: str
    editions: tuple[str, ...]


class Faulty(NamedTuple):
    twin: Valid
    case: str
    rule: str
    fault: str
    message: str
    editions: tuple[str, ...]


def _text(old: Record, new: Record) -> str:
    lines = changes_between(old, new).splitlines()
    return "; ".join(line.removeprefix("UnderlyingAssetClass.") for line in lines)


def _request(template: str, edition: str, inputs: str, fault: str = "") -> Record:
    """As the steps will read it. Raises ValueError."""
    given = changes(inputs, None, checked=True) + changes(fault, None, checked=False)
    return Recipe(template, given).request(edition)


def valid(requests: Iterable[Record]) -> Iterator[Valid]:
    for request in requests:
        template, judge = fixtures.template_of(request), built_in(DEFAULT_EDITION)
        inputs = _text(fixtures.request(template, DEFAULT_EDITION), request)
        editions = tuple(one for one in EDITIONS if is_plainly_valid(_request(template, one, inputs), one))
        if inputs and editions:
            case = f"combined-{sha256(dumps(request)).hexdigest()[:8]}"
            yield Valid(template, case, judge.verdict(request).rule, inputs, editions)


def _is_refused_alike(one: Record, other: Record, edition: str) -> bool:
    ours, theirs = map(built_in(edition).verdict, (one, other))
    is_alike = (ours.rule, ours.message, ours.is_only_fault) == (theirs.rule, theirs.message, True)
    return is_alike and ours.outcome != "accepted"


def _moved(row: TableCase, faulty: Recipe, twin: Valid) -> Faulty | None:
    """The parts that the row changes take the place of the twin's. Its valid ones must fit there too."""
    edition, template = DEFAULT_EDITION, twin.template
    host, right, wrong = (
        _request(template, edition, twin.inputs),
        row.first.request(edition),
        faulty.request(edition),
    )
    if wrong.keys() != right.keys() or wrong["Header"] != right["Header"]:
        return None
    try:
        paths = own_parts(right, edition, also=wrong)
        fault = _text(host, grafted(host, wrong, paths))
        editions = tuple(
            one
            for one in twin.editions
            if one in row.editions
            and _is_refused_alike(_request(template, one, twin.inputs, fault), faulty.request(one), one)
        )
    except (ValueError, TypeError, AttributeError):
        return None
    if not editions or built_in(edition).verdict(grafted(host, right, paths)).outcome != "accepted":
        return None
    return Faulty(
        twin, f"combined-{row.info.id}", row.info.rule, fault, parts_of(row, "")["message"], editions
    )


def faulty(cases: Iterable[Case], twins: Sequence[Valid]) -> Iterator[Faulty]:
    """Each row's fault on the first dense request of its template that can take it."""
    by_template = defaultdict(list)
    for twin in twins:
        by_template[twin.template].append(twin)
    for row in (case.row for case in cases if case.row and len(set(case.templates)) == 1):
        if row.faulty and not row.creates:
            moves = (_moved(row, row.faulty, twin) for twin in by_template[row.first.template][:2])
            yield from filter(None, [next(filter(None, moves), None)])


def _examples(rows: Sequence[Valid] | Sequence[Faulty], columns: Sequence[str]) -> Iterator[str]:
    def line(cells: Iterable[str]) -> str:
        escaped = (cell.replace("\\", "\\\\").replace("|", "\\|") for cell in cells)
        return f"      | {' | '.join(escaped)} |\n"

    for editions in sorted({row.editions for row in rows}):
        yield f"\n    {' '.join(f'@edition:{name}' for name in editions)}\n    Examples:\n{line(columns)}"
        yield from sorted(
            {line(getattr(row, name) for name in columns) for row in rows if row.editions == editions}
        )


def text_of(requests: Sequence[Valid], faults: Sequence[Faulty]) -> str:
    parts = [_HEAD, *_examples(requests, Valid._fields[:-1])]
    for twin in sorted({fault.twin for fault in faults}):
        parts.append(_REFUSALS.format(**twin._asdict()))
        parts += _examples([fault for fault in faults if fault.twin == twin], Faulty._fields[1:-1])
    return "".join(parts)


def cases_in(text: str) -> list[Case]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "dense.feature")
        path.write_text(text, encoding="utf-8")
        scenarios = scenarios_in(path, FILE, is_users=False)
    return [of_scenario(scenario, example) for scenario in scenarios for example in scenario.examples]
