"""Puts a target's own indices in place of the ones that the tables name."""

import re
from collections.abc import Iterator

from dsb_conformance.model import fixtures
from dsb_conformance.model.wire import Json
from dsb_conformance.options import StandIns

ISO_NAME_LENGTH = 25


class MissingSetting(Exception):
    """Its argument is the setting's name."""


def _iso_name(proprietary_index: str) -> str:
    return proprietary_index.partition("-")[2][:ISO_NAME_LENGTH].rstrip()


def _pairs(stand_ins: StandIns) -> Iterator[tuple[str, str | MissingSetting]]:
    yield "INDEX-1", stand_ins.index_1 or MissingSetting("index-1")
    yield "INDEX-2", stand_ins.index_2 or MissingSetting("index-2")
    if stand_ins.proprietary_indices is None:
        return
    for kind, documented in fixtures.codes()["proprietary_indices"].items():
        own = sorted(set(stand_ins.proprietary_indices.get(kind, ())))
        # A documented index that the target has too stands for itself.
        spare = iter([index for index in own if index not in documented])
        for index in documented:
            if index in own:
                continue
            stand_in = next(spare, None)
            missing = MissingSetting(f"proprietary-indices.{kind} (with {len(documented)} or more)")
            yield index, stand_in or missing
            yield _iso_name(index), _iso_name(stand_in) if stand_in else missing


class Substitution:
    def __init__(self, stand_ins: StandIns) -> None:
        self._by_name = dict(_pairs(stand_ins))
        names = sorted(self._by_name, key=len, reverse=True)
        self._pattern = re.compile(f"(?<![^ ])(?:{'|'.join(map(re.escape, names))})(?![^ ])")

    def _stand_in(self, match: re.Match[str]) -> str:
        stand_in = self._by_name[match[0]]
        if isinstance(stand_in, MissingSetting):
            raise MissingSetting(*stand_in.args)
        return stand_in

    def apply(self, value: Json, identifiers: dict[str, str]) -> Json:
        """`identifiers` are by placeholder, such as <swap>. Raises MissingSetting."""
        if isinstance(value, str):
            for placeholder, identifier in identifiers.items():
                value = value.replace(placeholder, identifier)
            return self._pattern.sub(self._stand_in, value)
        if isinstance(value, dict):
            return {key: self.apply(entry, identifiers) for key, entry in value.items()}
        if isinstance(value, list):
            local = [self.apply(entry, identifiers) for entry in value]
            # Stand-ins may sort otherwise than what they stand for; a list written in order stays in order.
            in_order = (
                local != value and all(isinstance(entry, str) for entry in value) and value == sorted(value)
            )
            return sorted(local) if in_order else local
        return value
