"""The rule behind a value, for the rows of users' sheets that name none."""

from dsb_conformance import consistency
from dsb_conformance.model.wire import Record
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.paths import Change, KeyPath

_GENERAL = "REC-01"
_LETTERS = [(letter,) for letter in "123456"]


def governing_rule(request: Record, path: KeyPath, edition: str, record: Record | None = None) -> str:
    """The rule that the judge cites for that path: in the record, or else if the value there were wrong.

    A number after the CFI's path names one of its letters, counted from 1. The default is the asset letter.
    """
    if path[:2] == ("Derived", "ClassificationType"):
        return consistency.letter_rule(request, int(path[2]) if path[2:] in _LETTERS else 3, edition)
    subject = ".".join(key for key in path if not key.isdecimal())
    spoilt: Record = {"Attributes": {}, "Derived": {}}
    for section, content in (record or request).items():
        Change((section,), content).apply(spoilt)
    Change(tuple(subject.split(".")), "?").apply(spoilt)
    for judged in filter(None, (record, spoilt)):
        seen = [
            each for each in consistency.judge(request, judged, edition=edition) if each.subject == subject
        ]
        for each in sorted(seen, key=lambda each: each.agreement == "agrees"):
            if edition in catalogue.rules()[each.rule].editions:
                return each.rule
    return _GENERAL
