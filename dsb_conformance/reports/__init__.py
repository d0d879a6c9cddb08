"""The reports of a run."""

from pathlib import Path

from dsb_conformance.gating.verdict import Verdict
from dsb_conformance.results import Run


def write_reports(run: Run, verdict: Verdict, out: Path) -> None:
    # Imported here so that the terminal's report and `compare` do without Jinja and openpyxl.
    from dsb_conformance.reports import json_report, junit
    from dsb_conformance.reports.atomic import write_atomically
    from dsb_conformance.reports.overview import Overview

    overview = Overview(run, verdict)
    write_atomically(out / "report.json", json_report.render(overview))
    write_atomically(out / "junit.xml", junit.render(overview))
