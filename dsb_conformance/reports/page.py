"""report.html: one file that needs no network and runs no script."""

import re
from collections import defaultdict

import msgspec
from jinja2 import Environment, PackageLoader, StrictUndefined

from dsb_conformance.model.text import counted, visible, visible_block
from dsb_conformance.reports import grids, matrix
from dsb_conformance.reports.overview import WORDS, Overview
from dsb_conformance.verdict.decision import WORST_FIRST
from dsb_conformance.verdict.differences import differing_parts
from dsb_conformance.verdict.symptoms import Sighting

CASES_LISTED = 20
"""Of each cause, besides those that a printed table links to. results.xlsx and report.json have all."""
MARKS = {"failed": "✕", "known-failure": "k", "warned": "!", "passed": "✓", "skipped": "·"}
_TIME_STAMP = re.compile(r'("LastUpdateDateTime"\s*:\s*)"[^"]*"')


def render(overview: Overview) -> bytes:
    environment = Environment(
        loader=PackageLoader(__package__, "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(line=visible, lines=visible_block, counted=counted, indented=_indented)
    tables = grids.printed_tables(overview)
    page = environment.get_template("report.html").render(
        overview=overview,
        families=grids.families(overview),
        first_causes=grids.first_causes(overview),
        tables=tables,
        matrix=matrix.rows(overview.templates),
        listed=_listed(overview, tables),
        differing_parts=differing_parts,
        statuses=WORST_FIRST,
        words=WORDS,
        marks=MARKS,
    )
    return page.encode(errors="backslashreplace")


def _listed(overview: Overview, tables: list[grids.PrintedTable]) -> dict[int, list[Sighting]]:
    """For each cause's number, the cases that are shown besides its closest."""
    linked = defaultdict(set)
    for cell in (cell for table in tables for row in table.rows.values() for cell in row.values()):
        if cell.lead:
            linked[cell.lead[0]].add(cell.lead[1].position)
    listed = {}
    for number, cause in enumerate(overview.causes, 1):
        others = {each.position: each for each in cause.sightings if each.position != cause.closest.position}
        shown = linked[number].union(list(others)[:CASES_LISTED])
        listed[number] = [sighting for position, sighting in others.items() if position in shown]
    return listed


def _indented(body: str) -> str:
    """Without its time stamp, which is never a fault and would make each run's page differ."""
    body = _TIME_STAMP.sub(r'\1"…"', body)
    try:
        return msgspec.json.format(body, indent=2)
    except (ValueError, RecursionError, msgspec.DecodeError):
        return body
