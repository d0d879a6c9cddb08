"""The rule behind a value, for the rows of users' sheets that name none."""

from dsb_conformance.judge import built_in
from dsb_conformance.model.wire import Record
from dsb_conformance.tables.paths import KeyPath

_LETTERS = [(letter,) for letter in "123456"]


def governing_rule(request: Record, path: KeyPath, edition: str, record: Record | None = None) -> str:
    """The rule that the judge cites for that path: in the record, or else if the value there were wrong.

    A number after the CFI's path names one of its letters, counted from 1. The default is the asset letter.
    """
    judge, subject = built_in(edition), ".".join(key for key in path if not key.isdecimal())
    if path[:2] == ("Derived", "ClassificationType"):
        return judge.rule_of(request, subject, int(path[2]) if path[2:] in _LETTERS else 3)
    seen = judge.record(request, record).seen if record else []
    return next((each.rule for each in seen if each.subject == subject), judge.rule_of(request, subject))
