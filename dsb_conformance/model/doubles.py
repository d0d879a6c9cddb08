"""The DSB holds numbers as doubles, so whatever hinges on more than 15 significant digits only warns."""

from decimal import Decimal

from dsb_conformance.model.wire import Json, leaves, same

DIGITS = 15
HINT = f"hinges on more than {DIGITS} significant digits, which a double does not hold"
_LARGEST_MULTIPLIER = 99999999999999999


def _is_number(value: Json) -> bool:
    return type(value) in (int, float, Decimal)


def _is_long(value: Json) -> bool:
    if not _is_number(value):
        return False
    digits = "".join(map(str, Decimal(str(value)).as_tuple().digits))
    return len(digits.rstrip("0")) > DIGITS


def has_long_number(request: Json) -> bool:
    """A short multiplier counts too where a double cannot tell it from the limit."""
    return any(
        _is_long(value) or (path[-1:] == ("PriceMultiplier",) and alike(value, _LARGEST_MULTIPLIER))
        for path, value in leaves(request)
    )


def _near(one: Json, other: Json) -> bool:
    if not (_is_number(one) and _is_number(other) and (_is_long(one) or _is_long(other))):
        return False
    one, other = Decimal(str(one)), Decimal(str(other))
    sizes = one.adjusted(), other.adjusted()
    return max(map(abs, sizes)) < 309 and bool(abs(one - other) < Decimal(10) ** (min(sizes) + 1 - DIGITS))


def alike(one: Json, other: Json) -> bool:
    """Whether two values are the same but for the digits of a number after its 15th."""
    ones, others = dict(leaves(one)), dict(leaves(other))
    return ones.keys() == others.keys() and all(
        same(value, others[path]) or _near(value, others[path]) for path, value in ones.items()
    )
