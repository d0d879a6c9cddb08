"""Writes a first known-failures file from a run's failures."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from glob import escape
from pathlib import Path

from dsb_conformance.files.text import write_bytes
from dsb_conformance.model.results import Run
from dsb_conformance.verdict.evidence import Scope, evidence

FEW = 5
"""So few failing cases are named one by one, which leaves the rule's other cases guarding it."""

HEADER = """\
# Failures that are accepted for now. Replace each reason with your own.
# An entry that passes, or matches nothing, fails the run.
format = 1
"""


def write_first(run: Run, path: Path) -> int:
    """Write the entries under which this run conforms, and return how many there are."""
    entries = list(_entries(run))
    write_bytes(path, "\n".join([HEADER, *entries]).encode(errors="replace"), overwrite=False)
    return len(entries)


def _entries(run: Run) -> Iterator[str]:
    failing: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for result in run.results:
        for finding in result.findings:
            if finding.outcome == "failed":
                failing[finding.rule][finding.template or result.case.template].add(result.case.id)
    titles = {rule.id: rule.title for rule in run.rules}
    for rule, by_template in sorted(failing.items()):
        reason = f"Not yet met: {titles.get(rule, rule)}"
        many = len(set().union(*by_template.values())) > FEW
        if many and _fails_wherever_judged(run, rule, by_template):
            yield _entry(reason, rule=[rule])
            continue
        templates = [name for name in by_template if many and name and _decidable(run, rule, name)]
        cases = {case for name, ids in by_template.items() if name not in templates for case in ids}
        if templates:
            yield _entry(reason, rule=[rule], template=templates)
        if cases:
            yield _entry(reason, rule=[rule], case=cases)


def _fails_wherever_judged(run: Run, rule: str, failing_templates: Iterable[str]) -> bool:
    judged = {result.case.template for result in run.results if rule in result.passed}
    return judged <= set(failing_templates) and _decidable(run, rule)


def _decidable(run: Run, rule: str, *templates: str) -> bool:
    """Whether the same run would notice, once the fault is mended, that such an entry passes."""
    return not evidence(run, Scope((escape(rule),), tuple(map(escape, templates)))).could_fail_unseen


def _entry(reason: str, **selectors: Iterable[str]) -> str:
    lines = ["[[failure]]"]
    for key, names in selectors.items():
        patterns = [_quoted(escape(name)) for name in sorted(names)]
        listed = "".join(f"  {pattern},\n" for pattern in patterns)
        lines.append(f"{key} = {patterns[0]}" if len(patterns) == 1 else f"{key} = [\n{listed}]")
    return "\n".join([*lines, f"reason = {_quoted(reason)}", ""])


def _quoted(text: str) -> str:
    # A JSON string is a TOML string, except that TOML also forbids a bare DEL.
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")
