"""What a template declares: its fields and, in order, the rules that bind it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from dsb_reference.fields import TEXT, Field, Schema, holding, in_record
from dsb_reference.layout import layout
from dsb_reference.terms import Context, Json, Record, Terms

Rule = Callable[[Terms, Context], Json]

HEADER = ("AssetClass", "InstrumentType", "UseCase", "Level")
LEVELS = {"ISIN": "InstRefDataReporting", "UPI": "UPI"}


class Check(NamedTuple):
    """Refuses where `breach` returns something true, which the message may quote.

    It runs only if the block has the term `key`, which the refusal then points to.
    """

    rule: str
    breach: Rule
    message: str
    key: str = ""
    block: str = ""


class Step(NamedTuple):
    """Normalizes: `changes` returns the terms to replace, with None for a term to drop.

    It runs only if the block has the term `key`.
    """

    rule: str
    changes: Callable[[Terms, Context], Terms | None]
    key: str = ""
    block: str = ""


class Derivation(NamedTuple):
    """Derives `key` from the terms and from what was derived before it.

    Of several for one key, the first that returns something other than None holds.
    """

    rule: str
    key: str
    value: Rule
    always: bool = True
    schema: Schema = TEXT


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

    @cached_property
    def name(self) -> str:
        return f"{self.product}.{LEVELS[self.level]}"

    @cached_property
    def header(self) -> dict[str, str]:
        return dict(zip(HEADER, self.name.split("."), strict=True))

    @cached_property
    def record_attributes(self) -> Callable[[Terms], Record]:
        return layout(holding(in_record(self.fields)))

    @cached_property
    def request_attributes(self) -> Callable[[Terms], Record]:
        return layout(holding(self.fields))
