"""The settings file: TOML that holds options of `run` and the values that only the target knows."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from dsb_conformance.files.toml import check_format, entries, invisible, read_toml
from dsb_conformance.model import fixtures, referents
from dsb_conformance.model.errors import InputError
from dsb_conformance.options.values import Shape
from dsb_reference.identifiers import prefix_is_allotted

FORMAT = 1
STAND_INS = "stand-ins"

_INDICES = "proprietary-indices"
_IDENTIFIERS = tuple(one.setting for one in referents.ALL)
_STAND_IN_KEYS = ("index-1", "index-2", *_IDENTIFIERS, _INDICES)
_ADVICE = {
    "username": "set DSB_USERNAME in the environment",
    "password": "set DSB_PASSWORD in the environment",
    "token": "set DSB_TOKEN in the environment",
    **dict.fromkeys(_STAND_IN_KEYS, f"it belongs under [{STAND_INS}]"),
}


def read_settings(file: Path, shapes: Mapping[str, Shape]) -> dict[str, Any]:
    """Each option's values as a list of text (a flag's as a bool), and the fields of StandIns."""
    document = read_toml(file)
    if not document:
        # A file that a failed step left empty would otherwise test the reference, and pass.
        raise InputError(str(file), "holds no settings")
    check_format(document, file, FORMAT, required=False)
    misplaced = dict.fromkeys(shapes, "it belongs above the first [heading]")
    settings: dict[str, Any] = {}
    for name, value, place in entries(document, ["format", STAND_INS, *shapes], f"{file}, ", _ADVICE):
        if name == STAND_INS:
            settings[name] = _stand_ins(value, place, misplaced)
        elif name != "format":
            settings[name] = _shaped(value, shapes[name], place)
    return settings


def _shaped(value: object, shape: Shape, place: str) -> bool | list[str]:
    if shape == "flag":
        if not isinstance(value, bool):
            raise InputError(place, "must be true or false, without quotes")
        return value
    values = value if shape == "many" and isinstance(value, list) else [value]
    if any(type(entry) not in (str, int, float) for entry in values):
        raise InputError(place, "must be a list of text" if shape == "many" else "must be text or a number")
    return [str(entry) for entry in values]


def _code(value: object, place: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise InputError(place, 'must be a code in "quotes", and not empty')
    if advice := invisible(value.strip()):
        raise InputError(place, f"is not a code{advice}")
    return value.strip()


def _check_isin(text: str, place: str) -> None:
    if not re.fullmatch(r"[A-Z]{2}[A-Z0-9]{9}[0-9]", text):
        raise InputError(place, f"{text!r} is not an ISIN")
    if not prefix_is_allotted(text):
        raise InputError(place, f"{text!r} is not an ISIN: no numbering agency has the prefix {text[:2]}")


def _stand_ins(table: object, place: str, misplaced: Mapping[str, str]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value, at in entries(table, _STAND_IN_KEYS, f"{place}.", misplaced):
        read = _indices(value, at, misplaced) if name == _INDICES else _code(value, at)
        if name in _IDENTIFIERS:
            _check_isin(str(read), at)
            found.setdefault("identifiers", {})[name] = read
        else:
            found[name.replace("-", "_")] = read
    if "index_1" in found and found["index_1"] == found.get("index_2"):
        raise InputError(f"{place}.index-2", "must differ from index-1")
    return found


def _indices(table: object, place: str, misplaced: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    kinds = fixtures.codes()["proprietary_indices"]
    found = {}
    for kind, value, at in entries(table, kinds, f"{place}.", {**_ADVICE, **misplaced}):
        found[kind] = tuple(_code(entry, at) for entry in (value if isinstance(value, list) else [value]))
        if len(set(found[kind])) < len(found[kind]):
            raise InputError(at, "names an index twice")
    return found
