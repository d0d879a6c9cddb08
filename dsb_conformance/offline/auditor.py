"""Has one record judged under the edition that suits it best, and keeps what the audit needs of it."""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass
from functools import lru_cache
from hashlib import blake2b
from pathlib import Path

import msgspec

from dsb_conformance.judge.comparison import section, text
from dsb_conformance.judge.derived import without_additions
from dsb_conformance.judge.issued import Issued, IssuedJudge
from dsb_conformance.judge.relations import judge_identity
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.results import Observation, Standing, binds
from dsb_conformance.model.text import visible
from dsb_conformance.model.wire import Json, Record, dumps
from dsb_conformance.offline.identity import WITHDRAWN, Identity, identity_of, is_plain
from dsb_conformance.offline.outcome import Difference, Entry, Judgement, Outcome
from dsb_conformance.offline.possible_editions import BEFORE_DSB_2678, Version, allowed_editions, version_in
from dsb_conformance.reference import open_codes
from dsb_conformance.tables import catalogue
from dsb_reference.codes import Codes
from dsb_reference.template import HEADER, LEVELS
from dsb_reference.templates import ON_DEMAND
from dsb_reference.terms import Lookup

_CFI = "Derived.ClassificationType"
_ASSET_CLASSES = ("Commodities", "Credit", "Equity", "Foreign_Exchange", "Other", "Rates")
_POINT_ZERO = re.compile(rb"\.0(?=[,}\]])")
_CHANGED_BY_DSB_2678 = re.compile(r"Commodities|Other|.*Swaption\.InstRef")
_OF_ADDED_ARRAYS = ("COM-D-13c",)
_LONGEST_TEXT = 300
_in_key_order = msgspec.json.Encoder(order="sorted", decimal_format="number").encode


def _no_records(identifier: str) -> None:
    return None


@dataclass(frozen=True)
class Criteria:
    """All that a worker process needs."""

    edition: str | None
    strict: bool
    codes: Mapping[str, Codes]
    standings: Mapping[str, Standing]

    @classmethod
    def load(
        cls, edition: str | None, definitions: Path | None, reference_data: Path | None, strict: bool
    ) -> "Criteria":
        codes = {e: open_codes(e, definitions, reference_data) for e in ([edition] if edition else EDITIONS)}
        return cls(edition, strict, codes, {rule.id: rule.standing for rule in catalogue.rules().values()})


class Auditor:
    def __init__(self, criteria: Criteria) -> None:
        self.criteria = criteria
        self._judges = {edition: IssuedJudge(edition, codes) for edition, codes in criteria.codes.items()}
        self._versions: dict[str, dict[str, Version]] = {}
        self._earlier: dict[str, list[Version | None]] = {}
        self._waiting = set(ON_DEMAND)
        self._declare("")
        declared = {name.partition(".")[0] for name in self._versions} | self._waiting
        self._out_of_scope = [name for name in _ASSET_CLASSES if name not in declared]
        self._editions = lru_cache(maxsize=4096)(self._editions_of)

    def _editions_of(
        self, template: str, version: Version | None, status: str, day: str
    ) -> dict[str, Version]:
        """Those that may have issued such a record, each with the newest version that is laid out like it."""
        versions = self._versions[template]
        if version in self._earlier.get(template, ()):
            versions = dict.fromkeys(versions, self._earlier[template][-1] or Version(0, 0))
        editions = versions if self.criteria.edition else allowed_editions(versions, version, status, day)
        return {edition: versions[edition] for edition in editions}

    def _declare(self, asset_class: str) -> None:
        self._waiting.discard(asset_class)
        for edition, judge in self._judges.items():
            for one in judge.templates.of_class(asset_class):
                self._versions.setdefault(one.name, {})[edition] = version_in(one.version) or Version(0, 0)
                if one.earlier:
                    self._earlier[one.name] = [*map(version_in, one.earlier.versions)]

    def record(self, record: Json, lookup: Lookup = _no_records) -> Judgement:
        header = section(record, "Header")
        if not header:
            return Judgement("unreadable", ("is not a record: it has no Header",))
        if record.keys() <= {"Header", "Attributes"}:
            return Judgement("unreadable", ("is a request, not a record; `derive` answers requests",))
        if header.get("AssetClass") in self._out_of_scope:
            return Judgement("out-of-scope", (header["AssetClass"],))
        identity = identity_of(record, ".".join([text(header.get(key)) for key in HEADER]))
        if identity.template not in self._versions:
            while self._waiting:
                self._declare(min(self._waiting))
            if identity.template not in self._versions:
                return self._of_no_template(identity, header)
        editions = self._editions(identity.template, identity.version, identity.status, identity.time[:10])
        if not editions:
            version = _shown(record["TemplateVersion"])
            return Judgement(
                "not-checked", (f"version {version} of {identity.template}, which is in no edition",)
            )
        edition, issued = self._best_edition(record, identity, editions, lookup)
        return self._judgement(record, identity, edition, issued, editions)

    def _of_no_template(self, identity: Identity, header: Record) -> Judgement:
        name = visible(identity.template, 100)
        is_dsb_template = (
            header.get("AssetClass") in _ASSET_CLASSES and header.get("Level") in LEVELS.values()
        )
        is_misspelt = _letters(identity.template) in map(_letters, self._versions)
        if is_dsb_template and all(text(header.get(key)) for key in HEADER) and not is_misspelt:
            return Judgement("out-of-scope", (name,))
        found = Difference("REC-01", "failed", "Header", "the header of a template", _shown(header))
        return Judgement("checked", (), (found,), Entry(identity.identifier, name))

    def _best_edition(
        self,
        record: Record,
        identity: Identity,
        versions: dict[str, Version],
        lookup: Lookup,
    ) -> tuple[str, Issued]:
        tried = []
        is_in_order = is_plain(record, identity)
        for edition, version in versions.items():
            judge = self._judges[edition]
            if identity.version in self._earlier.get(identity.template, ()):
                judge = judge.earlier(judge.templates[identity.template])
            template = judge.templates[identity.template]
            issued = judge.record(
                template, record, lookup, is_plain=is_in_order and identity.version == version
            )
            if issued.seen or issued.refusal or not is_in_order:
                own = (
                    []
                    if is_in_order
                    else [one for one in judge_identity(record, record) if one.agreement != "agrees"]
                )
                if own and not judge.has_parent(record):
                    own = [one for one in own if one.rule != "UPI-02a"]
                issued.seen = self._counting([*own, *issued.seen], issued.refusal, identity.version, version)
            if not issued.seen:
                return edition, issued
            tried.append((edition, issued))
        return min(tried, key=lambda one: (sum(map(self._binds, one[1].seen)), len(one[1].seen)))

    def _counting(
        self, seen: list[Observation], refusal: Observation | None, version: Version | None, newest: Version
    ) -> list[Observation]:
        if refusal and self._binds(refusal):
            return [refusal, *(observation for observation in seen if observation.rule.startswith("ID-"))]
        # The DSB has added CFI arrays to old records, and old versions of a template have no parent.
        excused, subjects = [*_OF_ADDED_ARRAYS], []
        if version and version.major == newest.major:
            subjects.append("TemplateVersion")
            excused += ["UPI-02a"] * (version < newest)
        seen = [one for one in seen if one.rule not in excused and one.subject not in subjects]
        return [*seen, refusal] if refusal else seen

    def _binds(self, observation: Observation) -> bool:
        return binds(observation.agreement, self.criteria.standings[observation.rule])

    def _judgement(
        self, record: Record, identity: Identity, edition: str, issued: Issued, editions: Container[str]
    ) -> Judgement:
        seen, notes = issued.seen, issued.unknown
        is_linked = self._judges[edition].templates[identity.template].is_linked
        swap = "" if is_linked else "".join(issued.refers_to)
        attributes = section(record, "Attributes")
        cfi = right_cfi = text(section(record, "Derived").get("ClassificationType"))[:20]
        for observation in filter(self._binds, seen):
            if observation.subject == _CFI:
                right_cfi = text(observation.expected)
            elif observation.subject.startswith("Attributes") and issued.attributes is not None:
                attributes = issued.attributes
        # Before DSB-2678 a swaption chose its own asset letter, and an ISIN's might differ from its parent's.
        may_be_old = BEFORE_DSB_2678 in editions and bool(_CHANGED_BY_DSB_2678.match(identity.template))
        if swap and identity.is_upi and may_be_old:
            notes, swap = [*notes, "the asset letter of a swaption's UPI that may be older than DSB-2678"], ""
        if not identity.identifier:
            notes = [*notes, "the identifier of a record that has none"]
        entry = Entry(
            *(
                identity.identifier,
                identity.template,
                _digest(identity.template, attributes),
                identity.status,
                identity.time,
            ),
            *(cfi, right_cfi, swap, "" if may_be_old else identity.parent),
        )
        if is_linked:
            entry = entry._replace(links=" ".join(issued.refers_to), text=_without_array(record))
        differences = tuple(dict.fromkeys(self._difference(observation, identity) for observation in seen))
        return Judgement(
            "checked", tuple(visible(note, _LONGEST_TEXT) for note in notes), differences, entry, edition
        )

    def _difference(self, observation: Observation, identity: Identity) -> Difference:
        rule, subject, _, expected, actual, hint, _ = observation
        fails = self._binds(observation)
        if fails and identity.status in WITHDRAWN:
            fails, hint = False, "; ".join(filter(None, [hint, f"the record is already {identity.status}"]))
        outcome: Outcome = "failed" if fails or self.criteria.strict else "warned"
        return Difference(
            rule, outcome, _shown(subject), _shown(expected), _shown(actual), hint and _shown(hint)
        )


def _letters(name: str) -> str:
    return "".join(filter(str.isalpha, name.casefold()))


def _without_array(record: Record) -> bytes:
    """Three quarters of a record's text are its CFI array."""
    return dumps(record | {"Derived": without_additions(section(record, "Derived"))})


def _digest(template: str, attributes: Record) -> bytes:
    """Key order does not count, and 1 is 1.0 (COM-N-07)."""
    canonical = _POINT_ZERO.sub(b"", _in_key_order([template, attributes]))
    return blake2b(canonical, digest_size=12).digest() if attributes else b""


def _shown(value: Json) -> str:
    if value is None:
        return "absent"
    is_bare = isinstance(value, str) and value and value == value.strip()
    return visible(value if is_bare else dumps(value).decode(), _LONGEST_TEXT)
