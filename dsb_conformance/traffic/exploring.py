"""`run --explore N`: valid and nearly valid requests over all that is offered, until N calls are spent."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from random import Random

import hypothesis
from hypothesis import strategies as st
from msgspec import structs

from dsb_conformance.checks.case_run import CaseEnded, CaseRun
from dsb_conformance.model.results import CaseResult, Finding, LeftOut
from dsb_conformance.model.text import counted
from dsb_conformance.properties import checks, examples
from dsb_conformance.properties.answers import expect_wording
from dsb_conformance.properties.attempt import Attempt
from dsb_conformance.properties.breaking import broken, mismatched
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.referents import referents_of
from dsb_conformance.properties.requests import Requests
from dsb_conformance.properties.shrinking import (
    CALLS_TO_SHRINK_A_FAILURE,
    Drawn,
    made,
    quiet_hypothesis,
    shrink,
)
from dsb_conformance.traffic.tally import Passes, for_template, told_by_its_rule, until_stopped, why_not
from dsb_conformance.traffic.values import wide_codes, wide_pools

Symptom = tuple[str, str, str]
"""A finding's rule, its outcome, and what tells one cause under that rule from another."""

_GENERATORS: tuple[examples.Generator, ...] = (*[examples.valid] * 5, broken, broken, mismatched)
_KEYS_AT_A_TIME = 250
# A template is left alone after so many draws in a row that could not be sent, or had been sent before.
_IDLE_DRAWS = 60
_MOST_SYMPTOMS_OF_A_RULE = 5
# A cause that is known from one template is shrunk on others only while shrinking stays under this share.
_SHARE_OF_SHRINKING = 0.1
_PARTICULARS = re.compile(r'"[^"]*"|\'[^\']*\'|\S*[\dA-Z]{2}\S*')


def keys(seed: int) -> Iterator[bytes]:
    """Hypothesis draws a key for each request, from which its choices follow.

    Drawing each choice with Hypothesis takes eight times as long, and reaches half as many values.
    """
    for batch in count():
        drawn: list[bytes] = []
        with quiet_hypothesis(_KEYS_AT_A_TIME) as settings:
            # No constant in any source, which Hypothesis would mix in, is likely to have this length.
            test = hypothesis.given(st.binary(min_size=23, max_size=23))(lambda key: drawn.append(key))  # noqa: B023
            hypothesis.seed(f"{seed} {batch}")(settings(test))()
        yield from (f"{seed} {batch}".encode() + key for key in drawn)


def _symptom(found: Finding) -> Symptom:
    if found.kind == "refused":
        return found.rule, found.outcome, _PARTICULARS.sub("", found.actual)
    return (
        found.rule,
        found.outcome,
        found.hint if found.kind == "accepted" else found.subject.rpartition(".")[2],
    )


@dataclass
class _Difference:
    """The smallest request of one template that has shown one symptom."""

    drawn: Drawn
    result: CaseResult
    times: int = 0
    is_shrunk: bool = False


def _size(drawn: Drawn) -> tuple[int, int]:
    return len(drawn.choices), len(repr(drawn.example))


def _of_the_valid_request(result: CaseResult) -> list[Finding]:
    """Not of its broken copy, whose row has that column."""
    return [found for found in result.findings if "\tbreak" not in found.row_to_paste]


class _Explorer:
    def __init__(self, whole: CaseRun) -> None:
        self._whole, options = whole, whole.options
        codes = wide_codes(options)
        self._requests = Requests(
            whole.edition, codes, referents_of(whole.case, whole.edition), wide_pools(codes)
        )
        self._passes: dict[str, Passes] = defaultdict(Passes)
        self._differences: dict[str, dict[Symptom, _Difference]] = defaultdict(dict)
        self._lacking: dict[str, LeftOut] = {}
        self._tried = Counter[str]()
        self._nearly_valid = self._calls = self._calls_to_shrink = 0

    def explore(self) -> None:
        whole, sent, idle = self._whole, set[int](), Counter[str]()
        offered = sorted(whole.context.offered & self._requests.templates.keys())
        templates, turns = [name for name in offered if not why_not(whole, name)], list[str]()
        for random in map(Random, keys(whole.options.seed)):
            if not turns and not (turns := [name for name in templates if idle[name] < _IDLE_DRAWS]):
                return
            template, generator = turns.pop(random.randrange(len(turns))), random.choice(_GENERATORS)
            choices = Choices({}, random)
            drawn = made(generator, self._requests, template, choices)
            drawn = drawn or made(examples.valid, self._requests, template, choices)
            idle[template] += 1
            if drawn and (mark := hash(repr(drawn.example))) not in sent:
                sent.add(mark)
                if self._take(drawn):
                    idle[template] = 0

    def _take(self, drawn: Drawn) -> bool:
        """Whether it could be sent."""
        if not (result := self._try(drawn)):
            return False
        self._tried[drawn.template] += 1
        self._nearly_valid += bool(drawn.example.second)
        if not result.findings:
            self._passes[drawn.template].add(result)
        known = self._differences[drawn.template]
        for symptom in [
            symptom for symptom in dict.fromkeys(map(_symptom, result.findings)) if symptom in known
        ]:
            known[symptom].times += 1
            is_told = any(
                others[symptom].is_shrunk for others in self._differences.values() if symptom in others
            )
            is_affordable = self._calls_to_shrink < _SHARE_OF_SHRINKING * self._calls
            if not known[symptom].is_shrunk and (is_affordable or (symptom[1] == "failed" and not is_told)):
                self._shrink(symptom, known[symptom])
        return True

    def _try(self, drawn: Drawn) -> CaseResult | None:
        whole, example = self._whole, drawn.example
        attempt = Attempt(for_template(whole, drawn.template), self._requests)
        result, create = attempt.case_run.result, whole.options.allow_create
        try:
            if example.second:
                reply = checks.is_refused(attempt, example, create_twin=create)
                # A message may quote a value, and the verdict does not know the target's stand-ins.
                if attempt.local(example.second) == example.second:
                    expect_wording(attempt.case_run, self._requests.verdict(example.second), reply)
            else:
                attempt.accepted(example.first, create=create)
        except CaseEnded:
            pass
        finally:
            # A twin's findings stand, even if the run ends before its broken copy is sent.
            self._calls += len(attempt.case_run.calls)
            self._keep(drawn, attempt)
        if result.left_out:
            self._lacking[drawn.template] = result.left_out
        return result if result.findings or not result.left_out else None

    def _keep(self, drawn: Drawn, attempt: Attempt) -> None:
        """For each symptom that it is the first or the smallest request to show."""
        result, known = attempt.case_run.result, self._differences[drawn.template]
        self._whole.result.findings += [found for found in result.findings if found.kind == "template"]
        result.findings = [
            structs.replace(found, row_to_paste=row.text(found.rule, self._whole.edition)) if row else found
            for found, row in attempt.findings()
            if found.kind != "template"
        ]
        for symptom in map(_symptom, result.findings):
            if symptom in known:
                if _size(drawn) < _size(known[symptom].drawn):
                    known[symptom].drawn, known[symptom].result = drawn, result
            elif sum(other[:2] == symptom[:2] for other in known) < _MOST_SYMPTOMS_OF_A_RULE:
                known[symptom] = _Difference(drawn, result)

    def _shrink(self, symptom: Symptom, difference: _Difference) -> None:
        before, answers, stops = self._calls, dict[str, bool](), list[Exception]()
        _, template, choices, generator = difference.drawn
        if symptom in map(_symptom, _of_the_valid_request(difference.result)):
            generator = examples.valid

        def still_fails(fewer: Choices) -> bool:
            if not (drawn := made(generator, self._requests, template, fewer)):
                return False
            key = repr(drawn.example)
            if key not in answers and not stops and self._calls - before < CALLS_TO_SHRINK_A_FAILURE:
                try:
                    if result := self._try(drawn):
                        answers[key] = symptom in map(_symptom, result.findings)
                except Exception as stop:  # Hypothesis would take it for a failure.
                    stops.append(stop)
            return answers.setdefault(key, False)

        shrink(choices, still_fails, str(self._whole.options.seed))
        self._calls_to_shrink += self._calls - before
        # Symptoms of one fault end on the same request.
        for other in self._differences[template].values():
            other.is_shrunk |= other.result is difference.result
        if stops:
            raise stops[0]

    def results(self) -> Iterator[CaseResult]:
        whole = self._whole.case.info
        for template, passes in sorted(self._passes.items()):
            yield passes.result(whole, template)
        for template, known in sorted(self._differences.items()):
            names = Counter[str]()
            for one in {id(one.result): one for one in known.values()}.values():
                # A symptom that has a smaller request of its own is told there.
                own = [f for f in one.result.findings if known.get(_symptom(f), one).result is one.result]
                tried = counted(self._tried[template], "generated request")
                title = f"Seen in {one.times:,} of {tried}" if one.times else "Seen on a generated request"
                result = told_by_its_rule(structs.replace(one.result, findings=own), title=title)
                names[name := f"{whole.id}-{template}-{result.case.rule}"] += 1
                name += f"-{names[name]}" if names[name] > 1 else ""
                yield structs.replace(result, case=structs.replace(result.case, id=name))
        for template, why in sorted(self._lacking.items()):
            if not self._tried[template]:
                info = structs.replace(whole, id=f"{whole.id}-{template}", template=template)
                yield CaseResult(info, left_out=why)

    def note(self) -> str:
        text = f"{self._tried.total():,} generated from seed {self._whole.options.seed}"
        return f"{text}, {self._nearly_valid:,} of them with a broken copy"


def explore(whole: CaseRun) -> None:
    """The client counts the calls, and ends the exploring when they are spent."""
    explorer = _Explorer(whole)
    until_stopped(whole, explorer.explore)
    result, options = whole.result, whole.options
    if result.left_out and result.left_out.kind == "budget" and options.most_calls == options.explore:
        result.left_out = None
    result.parts, result.note = list(explorer.results()), explorer.note()
    if not (result.parts or result.findings or result.left_out):
        result.left_out = LeftOut("selection", "no offered template is selected")
