"""What a template declares: its fields and, in order, the rules that bind it.

Checks, steps and derivations say what the reference does. Their `narrower` rules and `readings` say under
which rule another service falls that does otherwise; they change no reply.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from dsb_reference.fields import TEXT, Field, Schema, holding, in_record
from dsb_reference.layout import layout
from dsb_reference.terms import Context, Json, Record, Terms

Rule = Callable[[Terms, Context], Json]
Pairs = tuple[tuple[str, str], ...]

HEADER = ("AssetClass", "InstrumentType", "UseCase", "Level")
LEVELS = {"ISIN": "InstRefDataReporting", "UPI": "UPI"}


class Narrower(NamedTuple):
    """Where `applies` is true, this rule speaks in place of the general one, often with another standing."""

    rule: str
    applies: Rule


class Departure(NamedTuple):
    """A value of another service that is not the reference's. None stands for a value that is absent.

    For a step that orders legs, `right` and `actual` say whether they changed places, and None that only
    some of their terms did.
    """

    key: str
    right: Json
    actual: Json
    terms: Terms  # those that the step or derivation worked on
    given: Terms  # the service's own: the same block of its record, or its derived values
    context: Context


class Reading(NamedTuple):
    """What a departure comes to, if it `fits`. Of several readings the first that fits holds.

    `tolerated` is the other side of a dispute, and `unknown` what only the DSB's lists or the service's own
    records could tell. Without a `rule`, that of the step or derivation speaks. `when` is true for the
    instruments that put the rule to the test; the reading holds for no others.
    """

    rule: str
    fits: Callable[[Departure], object]
    hint: str = ""
    outcome: Literal["differs", "tolerated", "agrees", "unknown"] = "differs"
    when: Rule | None = None


class Check(NamedTuple):
    """Refuses where `breach` returns something true, which the message may quote.

    It runs only if the block has the term `key`, which the refusal then points to.
    """

    rule: str
    breach: Rule
    message: str
    key: str = ""
    block: str = ""
    narrower: tuple[Narrower, ...] = ()
    # It asks for a stored record, which someone who sees only part of the store cannot rule out.
    looks_up: bool = False


class Step(NamedTuple):
    """Normalizes: `changes` returns the terms to replace, with None for a term to drop.

    It runs only if the block has the term `key`.
    """

    rule: str
    changes: Callable[[Terms, Context], Terms | None]
    key: str = ""
    block: str = ""
    narrower: tuple[Narrower, ...] = ()
    readings: tuple[Reading, ...] = ()
    # For a step that orders legs: the terms that change places together, or none where it has no say.
    pairs: Callable[[Terms], Pairs] | None = None
    # Its terms are one value, such as 3 MNTH.
    joint: bool = False


class Letter(NamedTuple):
    """A letter of the CFI, counted from 1, with a rule of its own or that of the value which it `spells`."""

    position: int
    narrower: tuple[Narrower, ...] = ()
    spells: str = ""


class Derivation(NamedTuple):
    """Derives `key` from the terms and from what was derived before it.

    Of several for one key, the first that returns something other than None holds.
    """

    rule: str
    key: str
    value: Rule
    always: bool = True
    schema: Schema = TEXT
    narrower: tuple[Narrower, ...] = ()
    readings: tuple[Reading, ...] = ()
    letters: tuple[Letter, ...] = ()


class Parentage(NamedTuple):
    """The rules that tie an ISIN to its parent UPI."""

    attributes: str = "UPI-04"
    # The rule that says which UPI request is the ISIN's equivalent.
    rule: str = "UPI-02a"
    narrower: tuple[Narrower, ...] = ()
    # Of the parent's attributes and its CFI.
    readings: tuple[Reading, ...] = ()
    # The ISINs that have no parent, each under the rule that says so.
    orphans: tuple[Narrower, ...] = ()


class Earlier(NamedTuple):
    """Versions of a template's records that files still hold, and that had other fields."""

    versions: tuple[str, ...]  # the newest last
    fields: tuple[Field, ...]


def narrowest(rule: str, narrower: tuple[Narrower, ...], terms: Terms, context: Context) -> str:
    for one in narrower:
        if one.applies(terms, context):
            return one.rule
    return rule


def rule_for(declared: Check | Step | Derivation | Parentage, terms: Terms, context: Context) -> str:
    return narrowest(declared.rule, declared.narrower, terms, context)


@dataclass(frozen=True)
class Template:
    product: str  # asset class, instrument type and use case, with dots between them
    level: str  # "ISIN" or "UPI"
    version: str
    fields: tuple[Field, ...]
    checks: tuple[Check, ...]
    steps: tuple[Step, ...]
    derivations: tuple[Derivation, ...]
    # The rule that the schema stands for, where no narrower one is known.
    schema_rule: str
    # At ISIN level: the steps that turn the terms into those of the parent UPI.
    to_parent: tuple[Step, ...] = ()
    parentage: Parentage = field(default_factory=Parentage)
    # The 2021 code of the CFI array, where a source gives it.
    cfi_2021: Derivation | None = None
    # Valid requests whose acceptance rests on another rule than the schema's.
    accepts: tuple[Narrower, ...] = ()
    # The rule that says where a key stands in a record, or that it has no place there. For others: REC-01.
    key_rules: Mapping[str, str] = field(default_factory=dict)
    # The rule against a blank under such a key, where the record should not have the key at all.
    blank_rules: Mapping[str, str] = field(default_factory=dict)
    # A rule whose source does not cover this template binds it only through another, often an inferred one.
    through: Mapping[str, str] = field(default_factory=dict)
    earlier: Earlier | None = None
    # Its records refer to others, or are referred to, beyond what the letters of their CFIs tell.
    is_linked: bool = False

    @cached_property
    def name(self) -> str:
        return f"{self.product}.{LEVELS[self.level]}"

    @cached_property
    def header(self) -> dict[str, str]:
        return dict(zip(HEADER, self.name.split("."), strict=True))

    @cached_property
    def links(self) -> tuple[str, ...]:
        """The keys that name other records of the service."""
        return tuple(check.key for check in self.checks if check.looks_up)

    @cached_property
    def record_attributes(self) -> Callable[[Terms], Record]:
        return layout(holding(in_record(self.fields)))

    @cached_property
    def request_attributes(self) -> Callable[[Terms], Record]:
        return layout(holding(self.fields))
