"""What the properties are tried on: a valid request, alone or with a second one and the rule between them."""

from collections.abc import Callable
from typing import NamedTuple

from dsb_conformance.model.wire import Record
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.requests import Requests, Unsuitable


class Example(NamedTuple):
    first: Record
    second: Record = {}  # noqa: RUF012
    rule: str = ""
    """By which the two are one instrument, or two, or the second is refused."""
    edit: str = ""
    subject: str = ""


Generator = Callable[[Requests, str, Choices], Example]
"""Makes an example of the named template. Raises Unsuitable."""


def valid(requests: Requests, template: str, choices: Choices, level: str = "") -> Example:
    if level not in ("", requests.templates[template].level):
        raise Unsuitable
    return Example(requests.valid(template, choices))


def redefined(requests: Requests, template: str, choices: Choices) -> Example:
    """The same request with one choice made otherwise."""
    first = requests.valid(template, choices)
    name = choices.one("change", [name for name, some in choices.alternatives.items() if len(some) > 1])
    value = choices.one("to", [one for one in choices.alternatives[name] if one != choices.made[name]])
    second = requests.valid(template, Choices(choices.made | {name: value}))
    if requests.instrument(first).key == requests.instrument(second).key:
        raise Unsuitable
    return Example(first, second, "COM-N-07", name.rstrip("/0123456789").rpartition("/")[2])


def two_instruments(requests: Requests, template: str, choices: Choices) -> Example:
    """For the life cycle. No other case has these multipliers, so no other worker creates the instruments."""
    first, second, *_ = redefined(requests, template, choices)
    if any(field.key == "PriceMultiplier" for field in requests.templates[template].fields):
        first["Attributes"]["PriceMultiplier"], second["Attributes"]["PriceMultiplier"] = 4001, 4002
    return Example(first, second)
