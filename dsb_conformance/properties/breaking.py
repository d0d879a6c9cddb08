"""Valid requests with one field broken. The reference says whether it is, and names the rule."""

from collections.abc import Iterator
from copy import deepcopy

from dsb_conformance.model.wire import Json, Record
from dsb_conformance.properties.answers import subject_of
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.examples import Example
from dsb_conformance.properties.requests import Requests, Unsuitable
from dsb_conformance.tables.cells import ABSENT, PRODUCT_KEYS
from dsb_conformance.tables.paths import Change, KeyPath

_UNKNOWN = "NO SUCH CODE"
_TRIES = 8
_NO_PRODUCTS: tuple[Record, ...] = (
    {"AGRI": {}},
    {"AGRI": {"COAL": {}}},
    {"NRGY": {"NGAS": {"AdditionalSubProduct": "GOLD"}}},
)


def broken(requests: Requests, template: str, choices: Choices) -> Example:
    twin = requests.valid(template, choices)
    faults = list(_faults(("Attributes",), twin["Attributes"]))
    kind = choices.one("kind", list(dict.fromkeys(kind for kind, _ in faults)))
    change = choices.one("change", [change for its_kind, change in faults if its_kind == kind])
    request = deepcopy(twin)
    change.apply(request)
    verdict = requests.verdict(request)
    # The target's lists may have any code that ours lack, except a made-up one.
    if verdict.outcome == "accepted" or (verdict.outcome == "unknown" and _UNKNOWN not in repr(change.value)):
        raise Unsuitable
    return Example(twin, request, requests.binding(verdict.rule, twin), kind, ".".join(change.path))


def mismatched(requests: Requests, template: str, choices: Choices) -> Example:
    """One choice is made otherwise, so that each value is allowed, but not with the others."""
    twin = requests.valid(template, choices)
    open_choices = {name: some for name, some in choices.alternatives.items() if len(some) > 1}
    for _ in range(_TRIES):
        name = choices.one("other/name", list(open_choices))
        value = choices.one("other/value", open_choices[name])
        request = requests.unchecked(template, Choices(choices.made | {name: value}))
        if (verdict := requests.verdict(request)).outcome == "refused":
            return Example(twin, request, verdict.rule, "values that do not go together", subject_of(verdict))
        if not choices.forget("other/"):
            break
    raise Unsuitable


def _faults(path: KeyPath, values: Record) -> Iterator[tuple[str, Change]]:
    yield "an unknown key", Change((*path, "Remark"), "none")
    for key, value in values.items():
        at = (*path, key)
        yield "a required key is missing", Change(at, ABSENT)
        yield "a value of the wrong type", Change(at, 7 if isinstance(value, str) else _UNKNOWN)
        for other in (f"Other{key}", f"OtherLeg{key}"):
            if other in values:
                yield "the same value on both legs", Change((*path, other), value)
        if isinstance(value, dict) and key not in PRODUCT_KEYS:
            yield from _faults(at, value)
        else:
            yield from ((kind, Change(at, wrong)) for kind, wrong in _wrong_values(key, value))


def _wrong_values(key: str, value: Json) -> Iterator[tuple[str, Json]]:
    if isinstance(value, dict):
        yield from (("no path of the product tree", product) for product in _NO_PRODUCTS)
    elif isinstance(value, list):
        yield "an empty array", []
        yield "a repeated entry", [*value, value[0]]
        yield from ((kind, [*value[:-1], wrong]) for kind, wrong in _wrong_values(key, value[-1]))
    elif not isinstance(value, str):
        yield from (("a number out of range", number) for number in (0, -1000, 1000, 1.5, 10**18))
    elif key.endswith("Date"):
        for day in (f"{value[:4]}-02-30", f"{value[:4]}-13-01", "1969-12-31", "2501-01-01"):
            yield "no date within the range", day
    else:
        yield "an unknown value", _UNKNOWN
        yield "other letter case", value.swapcase()
        if value[-1].isdigit():
            yield "a wrong check digit", f"{value[:-1]}{(int(value[-1]) + 1) % 10}"
