"""The ways in which a service might take a value for another one before a rule sees it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import date, timedelta
from itertools import groupby

from dsb_conformance.model.wire import Json, Record, loads
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.tables.paths import KeyPath


def with_value(node: Record, path: KeyPath, value: Json) -> Record:
    """A copy. A path through an object that is not there changes nothing."""
    key, copy = path[0], dict(node)
    if path[1:] and isinstance(node.get(key), dict):
        copy[key] = with_value(node[key], path[1:], value)
    elif not path[1:] and value is ABSENT:
        copy.pop(key, None)
    elif not path[1:]:
        copy[key] = value
    return copy


def of_term(value: Json) -> Iterator[tuple[str, Json]]:
    """A boundary that is one step off, or a list that is read in part. Each differs from the value."""
    readings: dict[str, Json] = {}
    if isinstance(value, list):
        readings = {
            "first entry": value[:1],
            "first two entries": value[:2],
            "last entry": value[-1:],
            "without repeats": [one for place, one in enumerate(value) if one not in value[:place]],
            "without neighbouring repeats": [one for one, _ in groupby(value)],
        }
    elif type(value) is int:
        readings = {"one less": value - 1, "one more": value + 1}
    elif isinstance(value, str) and value[4:5] == "-":
        with suppress(ValueError, OverflowError):
            readings["a day later"] = (date.fromisoformat(value) + timedelta(1)).isoformat()
        with suppress(ValueError, OverflowError):
            readings["a day earlier"] = (date.fromisoformat(value) - timedelta(1)).isoformat()
    return ((how, reading) for how, reading in readings.items() if reading != value)


def lenient(value: Json, usual: Json, spellings: Mapping[str, str]) -> Iterator[tuple[str, Json]]:
    """What a forgiving parser makes of a wrong value. `usual` is a right one, and `spellings` casefolded."""
    yield from of_term(value)
    if value is None or value in ("", [], {}):
        yield "nothing as absent", ABSENT
    elif isinstance(value, str):
        yield "any case", spellings.get(value.casefold(), value.upper())
        yield "trimmed", value.strip()
        yield "text as a list", [value]
        yield "cut to length", value[: len(usual)] if isinstance(usual, str) else value
        yield "every month has 31 days", f"{value[:8]}28" if "29" <= value[8:] <= "31" else value
        with suppress(ValueError):
            yield "text as a number", loads(value)
    elif isinstance(value, dict):
        yield "first key", dict(list(value.items())[:1])
    elif isinstance(value, list):
        yield "list as text", value[0]
        for how, entry in lenient(value[-1], "", spellings):
            if isinstance(entry, str) and entry:
                yield how, [*value[:-1], entry]
    elif isinstance(value, float):
        yield "rounded", round(value)
