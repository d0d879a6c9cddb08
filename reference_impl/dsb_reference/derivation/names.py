"""Full and short names, and the parts that they are joined from."""

from collections.abc import Callable

from msgspec import Struct

from dsb_reference.derivation.iso import MULTIPLE_INDICES
from dsb_reference.terms import BLOCKS, Context, Terms, all_entries

# The key of a term or of a value derived before the name, or a function of them all.
Part = str | Callable[[Terms], object]

MULTIPLE_CURRENCIES = "Multiple Currencies"
SAID_ONCE = {MULTIPLE_INDICES, MULTIPLE_CURRENCIES}
_OPTION_TYPES = {"CALL": "Call", "PUTO": "Put", "OPTL": "OPTL"}


class Name(Struct, frozen=True):
    """A name of the parts that are there."""

    start: str
    parts: tuple[Part, ...]

    def __call__(self, facts: Terms, context: Context) -> str:
        words = [self.start] if self.start else []
        for part in self.parts:
            word = facts.get(part) if isinstance(part, str) else part(facts)
            if word and not (word in SAID_ONCE and word in words):
                words.append(f"{word}")
        return " ".join(words)


def joined(start: str, *parts: Part) -> Name:
    return Name(start, parts)


def block_term(block: str, key: str) -> Part:
    return lambda facts: facts[BLOCKS][block].get(key) if block in facts[BLOCKS] else None


def expiry(facts: Terms) -> str:
    day: str = facts["ExpiryDate"]
    return day.replace("-", "")


def option_type(facts: Terms) -> str | None:
    return _OPTION_TYPES[facts["OptionType"]] if "OptionType" in facts else None


def _one_or(several: str, found: list[str]) -> str:
    return several if len(found) > 1 else "".join(found)


def underlier(key: str) -> Part:
    return lambda facts: facts[key][0]


def underliers(key: str, several: str) -> Part:
    """The one underlier of that kind over all blocks."""
    return lambda facts: _one_or(several, all_entries(facts, (key,)))


class CurrencySlot(Struct, frozen=True):
    """Blocks count, not codes: two blocks in one currency are several."""

    key: str
    several: str

    def __call__(self, facts: Terms) -> str:
        key = self.key
        return _one_or(self.several, [block[key] for block in facts[BLOCKS].values() if key in block])


def currency_slot(key: str, several: str) -> Part:
    return CurrencySlot(key, several)
