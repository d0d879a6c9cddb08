"""A requester's values inside a message: short, printable and safe to encode."""

from collections.abc import Iterable
from decimal import Decimal

from dsb_reference.terms import Json

_LONGEST = 80


def shortened(text: str) -> str:
    shown = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text[:_LONGEST])
    return shown + "..." if len(text) > _LONGEST else shown


def quoted(value: Json) -> str:
    if isinstance(value, str):
        return f'"{shortened(value)}"'
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, int | float | Decimal):
        return shortened(str(value))
    return "an object" if isinstance(value, dict) else "an array"


def listed(values: Iterable[Json], most: int = 16) -> str:
    values = list(values)
    return ", ".join([*map(quoted, values[:most]), *(["..."] if len(values) > most else [])])


def pointer_to(path: Iterable[str | int]) -> str:
    return "".join("/" + shortened(str(step)).replace("~", "~0").replace("/", "~1") for step in path)
