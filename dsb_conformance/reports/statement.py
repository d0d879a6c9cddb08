"""statement.md: what a run showed, short enough for a vendor to publish or a CI job to display."""

import re
from collections import Counter
from collections.abc import Iterable

from dsb_conformance.model.text import counted, visible
from dsb_conformance.reports import matrix
from dsb_conformance.reports.overview import Overview, Tally

CAVEAT = (
    "This statement covers only the cases that were run, under dsb-conformance's reading of the DSB's "
    "documents. It is no certification, and the project is not affiliated with the DSB."
)


def _text(text: str) -> str:
    """As a code span, in which Markdown reads no mark-up, link or mention."""
    line = visible(text, 500)
    fence = "`" * (1 + max(map(len, re.findall("`+", line)), default=0))
    return f"{fence} {line} {fence}" if "`" in line else f"`{line}`"


def _listed(texts: Iterable[str], otherwise: str) -> str:
    return ", ".join(map(_text, texts)) or otherwise


def render(overview: Overview) -> bytes:
    run, verdict = overview.run, overview.verdict
    waived = Counter(
        reason
        for result in run.results
        for reason in {verdict.known.covers(result.case, finding) for finding in result.findings}
        if reason
    )
    waivers = [f"{counted(count, 'case')} for {_text(reason)}" for reason, count in waived.items()]
    interface = [status for result, status in overview.outcomes if result.case.rule.startswith("API-")]
    facts = {
        "Target": _text(run.target),
        "Date": f"{run.date} (UTC)",
        "Suite version": run.suite_version,
        "Edition": run.edition + ", strict" * run.strict,
        "Cases": f"{str(overview.cases) or 'none'}; {counted(run.requests, 'call')} sent",
        "Of the REST interface": str(Tally(Counter(interface))) or "none",
        "Offered": _listed(run.offers, "every Commodities and Other template"),
        "Selected": _listed(run.only, "every case"),
        "Skipped": _listed(run.skip, "nothing"),
        "Waived": ", ".join(waivers) or "nothing",
        "Budget": "none" if run.budget is None else f"limited to {counted(run.budget, 'call')}",
    }
    lines = [
        f"# DSB conformance statement: {verdict.name}",
        "",
        f"The run ended with the verdict **{verdict.name}**: {_text(overview.headline)}.",
        "",
        "| Template | ISIN | UPI |",
        "|---|---|---|",
        *(f"| {product} | {isin} | {upi} |" for product, isin, upi in matrix.rows(overview.templates)),
        "",
        *(f"- **{name}:** {value}" for name, value in facts.items()),
        *(f"- **Left out:** {counted(n, 'case')}, {_text(why.reason)}" for why, n in overview.left_out),
        "",
        CAVEAT,
    ]
    return "\n".join([*lines, ""]).encode(errors="backslashreplace")
