"""Tries a property on seeded examples, shrinks what fails, and reports each broken rule once."""

from collections import Counter
from collections.abc import Callable, Sequence
from random import Random

from msgspec.structs import replace

from dsb_conformance.checks.case_run import STOPS, CaseEnded, CaseRun
from dsb_conformance.model import fixtures
from dsb_conformance.model.results import Finding, LeftOut
from dsb_conformance.properties.attempt import Attempt
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.examples import Example, Generator
from dsb_conformance.properties.requests import Unsuitable, plain_requests
from dsb_conformance.properties.rows import Row
from dsb_conformance.properties.shrinking import CALLS_TO_SHRINK_A_FAILURE, Drawn, made, shrink

Check = Callable[[Attempt, Example], object]

CALLS_TO_SHRINK_A_PROPERTY = 240
_DRAWS_FOR_AN_EXAMPLE = 40
# Drawing is free and calls are not, so there are more examples to choose from than are sent.
_SPARE_EXAMPLES = 30
_NO_TEMPLATE = LeftOut("not-offered", "the target offers no template that this property suits")


class Search:
    """The examples are drawn with `random`, since most draws are thrown away and Hypothesis takes several
    times as long over each. Hypothesis shrinks them."""

    def __init__(self, case_run: CaseRun, generators: Sequence[Generator]) -> None:
        if not case_run.options.examples:
            case_run.leave_out("selection", "--examples is 0")
        self.requests = plain_requests(case_run)
        self.case_run, self._generators = case_run, generators
        self.seed = f"{case_run.options.seed} {case_run.case.info.id}"
        # The target may remember what an example created, so each is sent once, and the rules it failed kept.
        self.failed: dict[str, set[str]] = {}
        self._smallest: dict[tuple[str, str], tuple[int, Finding, Row | None]] = {}
        self._lacking = _NO_TEMPLATE
        self._last_call: int | None = None
        self._stop: Exception | None = None

    def examples(self) -> list[Drawn]:
        """Of the offered templates. Each rule or edit, else each template, comes once before any twice."""
        random, drawn = Random(self.seed), list[Drawn]()
        templates = sorted(self.case_run.context.offered & self.requests.templates.keys())
        sources = [(generator, template) for generator in self._generators for template in templates]
        while sources and len(drawn) < self.case_run.options.examples * 3 // 2 + _SPARE_EXAMPLES:
            for generator, template in random.sample(sources, len(sources)):
                fresh = (Choices({}, random) for _ in range(_DRAWS_FOR_AN_EXAMPLE))
                tries = (made(generator, self.requests, template, choices) for choices in fresh)
                if found := next(filter(None, tries), None):
                    drawn.append(found)
                else:
                    sources.remove((generator, template))
        if not drawn:
            self.case_run.leave_out(_NO_TEMPLATE.kind, _NO_TEMPLATE.reason)
        turns = Counter[str]()

        def turn(one: Drawn) -> int:
            variety = one.example.edit or one.example.rule or one.template
            turns[variety] += 1
            return turns[variety]

        return sorted(drawn, key=turn)

    def attempt(self, key: str, check: Callable[[Attempt], object]) -> set[str]:
        """The rules that the check fails. `key` spells out what it sends; a shorter one is simpler."""
        is_spent = self._last_call is not None and len(self.case_run.calls) >= self._last_call
        if key in self.failed or is_spent or self._stop:
            return self.failed.get(key, set())
        attempt, is_usable = Attempt(self.case_run, self.requests), True
        try:
            check(attempt)
        except Unsuitable:
            is_usable = False
        except CaseEnded:
            if left_out := attempt.case_run.result.left_out:
                is_usable, self._lacking = False, left_out
                if left_out.kind == "read-only":
                    self.case_run.result.left_out, self._stop = left_out, CaseEnded()
        except STOPS as stop:
            self._stop = stop  # Hypothesis would take it for a failure.
        self.case_run.calls += attempt.case_run.calls
        self.case_run.result.accepted += attempt.case_run.result.accepted
        self.case_run.result.unchecked |= attempt.case_run.result.unchecked
        if self._last_call is None:
            self.case_run.result.passed = dict(
                Counter(self.case_run.result.passed) + Counter(attempt.case_run.result.passed)
            )
        for found, row in attempt.findings():
            cause = found.rule, found.outcome
            if found.kind == "template":  # It is noticed once in a run, and is no example's fault.
                self.case_run.result.findings.append(found)
            elif cause not in self._smallest or len(key) < self._smallest[cause][0]:
                self._smallest[cause] = len(key), found, row
        if is_usable:
            self.failed[key] = {found.rule for found, _ in attempt.findings() if found.outcome == "failed"}
        return self.failed.get(key, set())

    def finish(self, shrink_for: Callable[[str], None]) -> None:
        """Shrink each failed rule, then report. A warning is not worth the calls that shrinking takes."""
        last_call = len(self.case_run.calls) + CALLS_TO_SHRINK_A_PROPERTY
        for rule in sorted(set().union(*self.failed.values())):
            self._last_call = min(last_call, len(self.case_run.calls) + CALLS_TO_SHRINK_A_FAILURE)
            if len(self.case_run.calls) < last_call and not self._stop:
                shrink_for(rule)
        for _, found, row in self._smallest.values():
            if row:
                text = row.text(found.rule, self.case_run.edition)
                found = replace(found, row_to_paste=text, template=fixtures.template_of(row.request))
            self.case_run.result.findings.append(found)
        if self._stop:
            raise self._stop
        if not self.failed:
            self.case_run.leave_out(self._lacking.kind, self._lacking.reason)

    def run(self, check: Check) -> None:
        def fails(drawn: Drawn | None) -> set[str]:
            return (
                self.attempt(repr(drawn.example), lambda one: check(one, drawn.example)) if drawn else set()
            )

        failing: dict[str, Drawn] = {}
        # All examples first, so that a failure on an early one hides none on a later one.
        for drawn in self.examples():
            if len(self.failed) < self.case_run.options.examples:
                for rule in fails(drawn):
                    failing[rule] = min(failing.get(rule, drawn), drawn, key=lambda one: len(one.choices))

        def shrink_for(rule: str) -> None:
            _, template, choices, generator = failing[rule]
            shrink(
                choices,
                lambda fewer: rule in fails(made(generator, self.requests, template, fewer)),
                self.seed,
            )

        self.finish(shrink_for)
