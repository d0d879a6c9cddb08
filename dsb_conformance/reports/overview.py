"""The counts and groups that every report shows, worked out once."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import get_args

from dsb_conformance.model.results import CaseResult, LeftOut, Omission, Rule, Run
from dsb_conformance.model.text import counted, visible
from dsb_conformance.reports import matrix
from dsb_conformance.verdict import refused_templates
from dsb_conformance.verdict.causes import Cause, causes_of
from dsb_conformance.verdict.decision import WORST_FIRST, Status, Verdict

JUDGE_OFF = "off, since the target is the reference itself: only literal values and relations count"
WORDS: dict[Status, str] = {
    "failed": "failed",
    "known-failure": "known to fail",
    "warned": "warned",
    "passed": "passed",
    "skipped": "left out",
}


@dataclass
class Tally:
    """Checks by their status; `skipped` counts cases."""

    counts: Counter[Status] = field(default_factory=Counter)

    @property
    def outcome(self) -> Status:
        return next((status for status in WORST_FIRST if self.counts[status]), "skipped")

    def __str__(self) -> str:
        return ", ".join(f"{self.counts[s]:,} {WORDS[s]}" for s in WORST_FIRST if self.counts[s])


@dataclass(frozen=True)
class Overview:
    run: Run
    verdict: Verdict

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {rule.id: rule for rule in self.run.rules}

    @cached_property
    def outcomes(self) -> list[tuple[CaseResult, Status]]:
        return [(result, self.verdict.of_case(result)) for result in self.run.results]

    @cached_property
    def cases(self) -> Tally:
        return Tally(Counter(status for _, status in self.outcomes))

    @cached_property
    def templates(self) -> dict[str, matrix.Cell]:
        return matrix.cells(self.run, self.verdict)

    @cached_property
    def offers_to_paste(self) -> list[str]:
        refuses = self.verdict.name != "conforms" and refused_templates.refused(self.run)
        return refused_templates.lines_to_paste(self.run) if refuses else []

    @cached_property
    def causes(self) -> list[Cause]:
        return causes_of(self.run, self.verdict)

    @cached_property
    def left_out(self) -> list[tuple[LeftOut, int]]:
        counts = Counter(result.left_out for result in self.run.results if result.left_out)
        kinds = get_args(Omission)
        return sorted(counts.items(), key=lambda item: (kinds.index(item[0].kind), -item[1], item[0].reason))

    @cached_property
    def by_rule_and_template(self) -> dict[tuple[str, str], Tally]:
        tallies: dict[tuple[str, str], Tally] = defaultdict(Tally)
        for result in self.run.results:
            case = result.case
            for rule, count in result.passed.items():
                tallies[rule, case.template].counts["passed"] += count
            for finding in result.findings:
                status = self.verdict.of_finding(case, finding)
                tallies[finding.rule, finding.template or case.template].counts[status] += 1
            if result.left_out:
                tallies[case.rule, case.template].counts["skipped"] += 1
        return dict(tallies)

    @cached_property
    def by_rule(self) -> dict[str, Tally]:
        tallies = {rule: Tally() for rule in self.rules}
        for (rule, _), tally in self.by_rule_and_template.items():
            tallies[rule].counts.update(tally.counts)
        return tallies

    @cached_property
    def headline(self) -> str:
        """Why the verdict is what it is."""
        counts = self.cases.counts
        if self.verdict.why_incomplete:
            return self.verdict.why_incomplete
        if counts["failed"]:
            causes = sum(cause.status == "failed" for cause in self.causes)
            return f"{counted(counts['failed'], 'case')} failed, from {counted(causes, 'cause')}"
        if self.verdict.stale:
            return f"no new failure, but {self.verdict.known.file} is out of date"
        return "no failure beyond the known ones" if counts["known-failure"] else "no case failed"

    @property
    def edition_advice(self) -> str:
        other = self.run.fits_edition
        advice = f"The replies fail as edition {self.run.edition} but fit {other}: try --edition {other}."
        return advice if other else ""

    @cached_property
    def facts(self) -> dict[str, str]:
        """What identifies the run."""
        run = self.run
        facts = {
            "Verdict": self.verdict.name,
            "Target": run.target,
            "Edition": run.edition,
            "Fits edition": run.fits_edition,
            "Strict": "yes" if run.strict else "no",
            "Judge": "on" if run.judge_is_on else JUDGE_OFF,
            "Offers": " ".join(run.offers),
            "Skipped": " ".join(run.skip),
            "Calls sent": f"{run.requests:,}",
            "Requests": run.traffic,
            "Budget": "" if run.budget is None else f"{run.budget:,}",
            "Known failures": self.verdict.known.file,
            "Seed": str(run.seed),
            "Suite version": run.suite_version,
            "Tables digest": run.tables_digest,
        }
        return {name: visible(value) for name, value in facts.items() if value}
