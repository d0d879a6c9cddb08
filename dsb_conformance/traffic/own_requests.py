"""`run --requests FILE`: a user's own requests, valid or not, are sent as they are, and judged."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from msgspec import structs

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.files.values import Position, Unreadable
from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.results import CaseInfo, CaseResult, LeftOut, Place
from dsb_conformance.model.text import counted
from dsb_conformance.model.wire import Json
from dsb_conformance.traffic.listing import Listing, requests_in
from dsb_conformance.traffic.ruling import Unjudged, send_and_judge
from dsb_conformance.traffic.tally import Passes, for_template, told_by_its_rule, until_stopped, why_not

Fate = Literal["passed", "warned", "failed", "not judged", "repeated"]
FATES: tuple[Fate, ...] = ("failed", "warned", "passed", "not judged", "repeated")

LINES_FOR_A_RULE = 3
"""Of each template, so many requests are told one by one. One more result stands for all the rest."""
_UNREADABLE = LeftOut("setting", "cannot be read")
_UNKNOWN_TEMPLATE = LeftOut("not-offered", "names no template that the suite has in this edition")
_NO_TWIN = LeftOut("setting", "was rightly refused, but the target accepted no valid request of its template")
_SHEET = re.compile(r"(.+\.xlsx), sheet (.+)", re.IGNORECASE | re.DOTALL)


@dataclass
class _Group:
    """The first of any number of requests that fared alike."""

    at: Position
    result: CaseResult
    detail: str = ""
    size: int = 0


class _Replay:
    def __init__(self, whole: CaseRun, listing: Listing) -> None:
        self._whole, self._listing = whole, listing
        self.fates = Counter[Fate]()
        self.notes: dict[str, None] = {}
        self._passes: dict[str, Passes] = defaultdict(Passes)
        # A refusal counts only once the target has accepted a valid request of the template.
        self._refusals: dict[str, tuple[Position, Passes]] = {}
        self._accepting: set[str] = set()
        self._told: list[CaseResult] = []
        self._times = Counter[tuple[str, str, str]]()
        self._rest: dict[tuple[str, str, str], _Group] = {}
        self._unjudged: dict[LeftOut, _Group] = {}
        self._excluded: dict[str, LeftOut | None] = {}
        self._ids = Counter[str]()

    def replay(self) -> None:
        for at, request in requests_in(self._whole.options.requests, self.notes.setdefault):
            try:
                self._take(at, request)
            except Unjudged as unjudged:
                self._leave(at, unjudged.why, unjudged.detail)
                self._listing.write(
                    at, outcome="not judged", reason=unjudged.why.reason, detail=unjudged.detail
                )

    def _take(self, at: Position, request: Json) -> None:
        if isinstance(request, Unreadable):
            raise Unjudged(_UNREADABLE, f"it {request}")
        template = fixtures.template_named(request)
        if offers.full_name(template) not in self._whole.context.judge.engine.templates:
            raise Unjudged(_UNKNOWN_TEMPLATE, _header_of(request))
        if template not in self._excluded:
            self._excluded[template] = why_not(self._whole, template)
        if why := self._excluded[template]:
            raise Unjudged(why, template)
        if not self._listing.is_new(request):
            self.fates["repeated"] += 1
            return
        part = for_template(self._whole, template)
        is_valid = send_and_judge(part, request, create=part.options.allow_create)
        if is_valid and part.last_reply.record is not None:
            self._accepting.add(template)
        if part.result.findings:
            self._differs(at, template, part.result)
        elif is_valid:
            self._passes[template].add(part.result)
        else:
            self._refusals.setdefault(template, (at, Passes()))[1].add(part.result)

    def _differs(self, at: Position, template: str, result: CaseResult) -> None:
        outcome: Fate = "failed" if result.outcome == "failed" else "warned"
        self.fates[outcome] += 1
        keys = ("rule", "outcome", "subject", "expected", "actual")
        findings = [{key: getattr(found, key) for key in keys} for found in result.findings]
        self._listing.write(at, outcome=outcome, template=template, findings=findings)
        kinds = dict.fromkeys((template, found.rule, found.outcome) for found in result.findings)
        self._times.update(kinds.keys())
        if any(self._times[kind] <= LINES_FOR_A_RULE for kind in kinds):
            self._told.append(self._placed(told_by_its_rule(result), at, f"The request at {at}"))
            return
        for kind in kinds:
            if kind not in self._rest:
                own = [found for found in result.findings if (found.rule, found.outcome) == kind[1:]]
                self._rest[kind] = _Group(at, told_by_its_rule(CaseResult(result.case, findings=own)))
            self._rest[kind].size += 1

    def _leave(self, at: Position, why: LeftOut, detail: str, count: int = 1) -> None:
        self.fates["not judged"] += count
        if why not in self._unjudged:
            self._unjudged[why] = _Group(at, CaseResult(self._whole.case.info), detail)
        self._unjudged[why].size += count

    def _placed(self, result: CaseResult, at: Position, title: str, name: str = "") -> CaseResult:
        name = name or "-".join(map(str, filter(None, (Path(at.file).stem, at.line, at.item))))
        self._ids[name] += 1
        name += f"-{self._ids[name]}" if self._ids[name] > 1 else ""
        info: CaseInfo = structs.replace(result.case, id=f"{self._whole.case.info.id}-{name}", title=title)
        return structs.replace(result, case=structs.replace(info, place=_place(at)))

    def results(self) -> Iterator[CaseResult]:
        for template, (at, passes) in self._refusals.items():
            if template in self._accepting:
                self._passes[template] |= passes
            else:
                self._leave(at, _NO_TWIN, template, passes.requests)
                facts = {"template": template, "reason": _NO_TWIN.reason, "requests": passes.requests}
                self._listing.write(at, outcome="not judged", **facts)
        for template, passes in sorted(self._passes.items()):
            self.fates["passed"] += passes.requests
            yield passes.result(self._whole.case.info, template)
        yield from self._told
        for (template, rule, _), rest in self._rest.items():
            title = f"{counted(rest.size, 'more request')} like this, from {rest.at} on"
            yield self._placed(rest.result, rest.at, title, f"more-{template}-{rule}")
        for why, group in self._unjudged.items():
            reason = f"{counted(group.size, 'request')} not judged, as {'each' if group.size > 1 else 'it'}"
            left_out = LeftOut(why.kind, f"{reason} {why.reason} ({group.at}: {group.detail})")
            result = structs.replace(group.result, left_out=left_out)
            yield self._placed(result, group.at, f"{counted(group.size, 'request')} not judged")


def _header_of(request: Json) -> str:
    with suppress(AttributeError, KeyError, TypeError):
        return ".".join(map(str, request["Header"].values()))[:200]
    return "it has no Header"


def _place(at: Position) -> Place:
    if found := _SHEET.fullmatch(at.file):
        return Place(found[1], found[2], at.line)
    return Place(f"{at.file}, item {at.item}" if at.item else at.file, "", at.line)


def judge_requests(whole: CaseRun) -> None:
    """A file that turns out to be damaged ends the run, but what was found up to there is reported."""
    with Listing(whole.options.out) as listing:
        replay = _Replay(whole, listing)
        try:
            until_stopped(whole, replay.replay)
        finally:
            whole.result.parts = list(replay.results())
            counts = [f"{replay.fates[fate]:,} {fate}" for fate in FATES if replay.fates[fate]]
            notes = [f"{replay.fates.total():,} read: {', '.join(counts) or 'none'}", *replay.notes]
            if listing.path and any(replay.fates[fate] for fate in ("failed", "warned", "not judged")):
                notes.insert(1, f"{listing.path} lists those that did not pass")
            whole.result.note = "; ".join(notes)
