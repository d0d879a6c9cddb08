"""What the audit of one record comes to."""

from typing import Literal, NamedTuple

Outcome = Literal["warned", "failed"]


class Difference(NamedTuple):
    """Its values are text, ready to show."""

    rule: str
    outcome: Outcome
    subject: str
    expected: str
    actual: str
    hint: str = ""


class Entry(NamedTuple):
    """What is kept of a record, to hold it against the others."""

    identifier: str = ""
    template: str = ""
    instrument: bytes = b""
    """A digest of the header and attributes; empty if they could not be judged."""
    status: str = ""
    time: str = ""
    cfi: str = ""
    right_cfi: str = ""
    swap: str = ""
    """The swap whose asset letter this swaption must have."""
    parent: str = ""
    """The parent whose CFI this ISIN must have."""
    rounded: bytes = b""
    """The instrument with its numbers at 15 digits; empty unless a digit may have been lost."""
    links: str = ""
    """The identifiers, with spaces between them, of the records with which it must be judged again."""
    text: bytes = b""
    """The record itself, if it has links or another may link to it."""


class Judgement(NamedTuple):
    kind: Literal["checked", "not-checked", "other-edition", "out-of-scope", "unreadable"]
    notes: tuple[str, ...] = ()
    """What was not checked, the template that is out of scope, or why the text cannot be read."""
    differences: tuple[Difference, ...] = ()
    entry: Entry | None = None
    edition: str = ""
