"""The reports of a run."""

from pathlib import Path

from dsb_conformance.files.text import write_bytes
from dsb_conformance.model.results import Run
from dsb_conformance.verdict.decision import Verdict


def write_reports(run: Run, verdict: Verdict, out: Path) -> None:
    # Imported here so that the terminal's report and `compare` do without Jinja and openpyxl.
    from dsb_conformance.reports import json_report, junit, page, statement, workbook
    from dsb_conformance.reports.overview import Overview

    overview = Overview(run, verdict)
    write_bytes(out / "report.json", json_report.render(overview))
    write_bytes(out / "junit.xml", junit.render(overview))
    write_bytes(out / "report.html", page.render(overview))
    write_bytes(out / "statement.md", statement.render(overview))
    # Last, as it is the one that a spreadsheet program may hold open.
    write_bytes(out / "results.xlsx", workbook.render(overview))
