"""Judges one record on its own, under the edition that suits it best."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple

import msgspec

from dsb_conformance.consistency.comparison import section, text
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.results import Observation, Standing, binds
from dsb_conformance.model.text import visible
from dsb_conformance.model.wire import Json, Record, dumps
from dsb_conformance.offline.frame import WITHDRAWN, Frame, frame_of, is_plain
from dsb_conformance.offline.outcome import Difference, Entry, Judgement, Outcome
from dsb_conformance.offline.rederiving import NO_REQUEST, Rederived, Rederiver, refused
from dsb_conformance.offline.vintage import BEFORE_DSB_2678, Version, allowed_editions, version_in
from dsb_conformance.reference import open_codes
from dsb_conformance.tables import catalogue
from dsb_reference.codes import Codes
from dsb_reference.template import HEADER, LEVELS

_CFI = "Derived.ClassificationType"
_IN_SCOPE = ("Commodities", "Other")
_OUT_OF_SCOPE = ("Credit", "Equity", "Foreign_Exchange", "Rates")
_POINT_ZERO = re.compile(rb"\.0(?=[,}\]])")
_LONGEST_TEXT = 300
_in_key_order = msgspec.json.Encoder(order="sorted", decimal_format="number").encode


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


class _Reading(NamedTuple):
    edition: str
    again: Rederived
    seen: list[Observation]
    notes: list[str]


class Judge:
    def __init__(self, criteria: Criteria) -> None:
        self.criteria = criteria
        self._editions = {edition: Rederiver(edition, codes) for edition, codes in criteria.codes.items()}
        self._versions: dict[str, dict[str, Version]] = {}
        for edition, rederiver in self._editions.items():
            for name, template in rederiver.engine.templates.items():
                self._versions.setdefault(name, {})[edition] = version_in(template.version) or Version(0, 0)

    def record(self, record: Json) -> Judgement:
        header = section(record, "Header")
        if not header:
            return Judgement("unreadable", ("is not a record: it has no Header",))
        if record.keys() <= {"Header", "Attributes"}:
            return Judgement("unreadable", ("is a request, not a record; `derive` answers requests",))
        if header.get("AssetClass") in _OUT_OF_SCOPE:
            return Judgement("out-of-scope", (header["AssetClass"],))
        frame = frame_of(record, ".".join([text(header.get(key)) for key in HEADER]))
        if frame.template not in self._versions:
            return self._of_no_template(frame, header)
        versions = self._versions[frame.template]
        editions = list(versions)
        if not self.criteria.edition:
            editions = allowed_editions(versions, frame.version, frame.status, frame.time)
        if not editions:
            version = _shown(record["TemplateVersion"])
            return Judgement(
                "not-checked", (f"version {version} of {frame.template}, which is in no edition",)
            )
        return self._judgement(record, frame, self._best_reading(record, frame, editions), editions)

    def _of_no_template(self, frame: Frame, header: Record) -> Judgement:
        name = visible(frame.template, 100)
        is_dsb_template = header.get("AssetClass") in _IN_SCOPE and header.get("Level") in LEVELS.values()
        is_misspelt = _letters(frame.template) in map(_letters, self._versions)
        if is_dsb_template and all(text(header.get(key)) for key in HEADER) and not is_misspelt:
            return Judgement("out-of-scope", (name,))
        found = Difference("REC-01", "failed", "Header", "the header of a template", _shown(header))
        return Judgement("checked", (), (found,), Entry(frame.identifier, name))

    def _best_reading(self, record: Record, frame: Frame, editions: list[str]) -> _Reading:
        tried = []
        has_plain_frame = is_plain(record, frame)
        for edition in editions:
            again = self._editions[edition].rederive(record)
            if (
                has_plain_frame
                and frame.version == self._versions[frame.template][edition]
                and again.equals(record)
            ):
                return _Reading(edition, again, [], again.notes)
            tried.append((edition, again))
        readings = (self._reading(record, frame, edition, again) for edition, again in tried)
        return min(readings, key=lambda reading: (sum(map(self._binds, reading.seen)), len(reading.seen)))

    def _reading(self, record: Record, frame: Frame, edition: str, again: Rederived) -> _Reading:
        seen, notes = self._editions[edition].observe(record, again)
        version = self._versions[frame.template][edition]
        # The DSB has added CFI arrays to old records, and old versions of a template have no parent.
        excused = ["COM-D-13c"]
        if frame.version and frame.version.major == version.major:
            excused += ["REC-03"] + ["UPI-02a"] * (frame.version < version)
        seen = [observation for observation in seen if observation.rule not in excused]
        if again.refusal and again.refusal.rule == NO_REQUEST and _is_parent_only(record, frame):
            seen = [observation for observation in seen if not observation.subject.startswith("Attributes")]
        elif again.refusal and self._binds(refusal := refused(again.refusal)):
            seen = [refusal, *(observation for observation in seen if observation.rule.startswith("ID-"))]
        elif again.refusal:
            seen.append(refused(again.refusal))
        return _Reading(edition, again, seen, notes)

    def _binds(self, observation: Observation) -> bool:
        return binds(observation.agreement, self.criteria.standings[observation.rule])

    def _judgement(self, record: Record, frame: Frame, reading: _Reading, editions: list[str]) -> Judgement:
        edition, again, seen, notes = reading
        attributes = section(record, "Attributes")
        cfi = right_cfi = text(section(record, "Derived").get("ClassificationType"))[:20]
        for observation in filter(self._binds, seen):
            if observation.subject == _CFI:
                right_cfi = text(observation.expected)
            elif observation.subject.startswith("Attributes") and again.attributes is not None:
                attributes = again.attributes
        # Before DSB-2678 a swaption chose its own asset letter, and an ISIN's might differ from its parent's.
        may_be_old = BEFORE_DSB_2678 in editions
        swap = ""
        if ".Swaption." in frame.template and "UnderlyingAssetType" not in attributes and not again.refusal:
            if frame.is_upi and may_be_old:
                notes = [*notes, "the asset letter of a swaption's UPI that may be older than DSB-2678"]
            else:
                swap = text(
                    attributes.get("UnderlyingInstrumentUPI" if frame.is_upi else "UnderlyingInstrumentISIN")
                )
        if not frame.identifier:
            notes = [*notes, "the identifier of a record that has none"]
        entry = Entry(
            *(
                frame.identifier,
                frame.template,
                _digest(frame.template, attributes),
                frame.status,
                frame.time,
            ),
            *(cfi, right_cfi, swap, "" if may_be_old else frame.parent),
        )
        differences = tuple(dict.fromkeys(self._difference(observation, frame) for observation in seen))
        return Judgement(
            "checked", tuple(visible(note, _LONGEST_TEXT) for note in notes), differences, entry, edition
        )

    def _difference(self, observation: Observation, frame: Frame) -> Difference:
        rule, subject, _, expected, actual, hint, _ = observation
        fails = self._binds(observation)
        if fails and frame.status in WITHDRAWN:
            fails, hint = False, "; ".join(filter(None, [hint, f"the record is already {frame.status}"]))
        outcome: Outcome = "failed" if fails or self.criteria.strict else "warned"
        return Difference(
            rule, outcome, _shown(subject), _shown(expected), _shown(actual), hint and _shown(hint)
        )


def _is_parent_only(record: Record, frame: Frame) -> bool:
    attributes = section(record, "Attributes")
    block = section(section(attributes, "UnderlyingAssetClass"), "Commodities") or attributes
    return frame.is_upi and "OtherNotionalCurrency" in block and "OtherBaseProduct" not in block


def _letters(name: str) -> str:
    return "".join(filter(str.isalpha, name.casefold()))


def _digest(template: str, attributes: Record) -> bytes:
    """Key order does not count, and 1 is 1.0 (COM-N-07)."""
    canonical = _POINT_ZERO.sub(b"", _in_key_order([template, attributes]))
    return blake2b(canonical, digest_size=12).digest() if attributes else b""


def _shown(value: Json) -> str:
    if value is None:
        return "absent"
    is_bare = isinstance(value, str) and value and value == value.strip()
    return visible(value if is_bare else dumps(value).decode(), _LONGEST_TEXT)
