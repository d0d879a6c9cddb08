"""Takes the records out of a piece, has each judged, and excuses what is no fault of the record."""

from collections.abc import Iterator
from functools import partial

from dsb_conformance.files.pieces import Piece
from dsb_conformance.files.values import Unreadable, value_of
from dsb_conformance.model import doubles
from dsb_conformance.model.text import visible
from dsb_conformance.model.wire import Json
from dsb_conformance.offline.auditor import Auditor
from dsb_conformance.offline.outcome import Judgement
from dsb_conformance.offline.possible_editions import ruled_out
from dsb_conformance.offline.rounding import may_need_rounding, rounded

NO_DSB_ISIN = "a ToTV record without DSB-ISIN, whose ISIN the DSB did not issue"


def judgements(auditor: Auditor, piece: Piece) -> Iterator[tuple[int, Judgement]]:
    """Each record of a piece: bare, in a reply, or numbered among the results of a search."""
    try:
        value = value_of(piece)
    except Unreadable as error:
        yield 0, Judgement("unreadable", (visible(str(error)),))
        return
    judged = partial(_judgement, auditor, may_need_rounding(piece.text))
    if not isinstance(value, dict) or "Header" in value or "ToTV-record" in value:
        yield 0, judged(value)
    elif isinstance(value.get("records"), list):
        yield from enumerate(map(judged, value["records"]), 1)
    elif "record" not in value and "responseCode" in value:
        yield 0, Judgement("not-checked", ("a reply that holds no record",))
    else:
        yield 0, judged(value.get("record", value))


def _judgement(auditor: Auditor, may_be_long: bool, record: Json) -> Judgement:
    if isinstance(record, dict) and isinstance(record.get("ToTV-record"), dict):
        record = record["ToTV-record"].get("DSB-ISIN")
        if not record:
            return Judgement("not-checked", (NO_DSB_ISIN,))
    judgement = auditor.record(record)
    if not (entry := judgement.entry):
        return judgement
    if may_be_long and doubles.has_long_number(record.get("Attributes")):
        near = record | {"Attributes": rounded(record["Attributes"])}
        judgement = _within_a_double(judgement, auditor.record(near), auditor.criteria.strict)
    edition = auditor.criteria.edition if judgement.differences else None
    if edition and (why := ruled_out(entry.template, record.get("TemplateVersion"), edition)):
        return _of_another_edition(judgement, why)
    return judgement


def _within_a_double(exact: Judgement, near: Judgement, strict: bool) -> Judgement:
    remaining = {(found.rule, found.subject) for found in near.differences}
    if gone := [found for found in exact.differences if (found.rule, found.subject) not in remaining]:
        doubts = [
            found._replace(outcome="failed" if strict else "warned", hint=doubles.HINT) for found in gone
        ]
        exact = exact._replace(differences=(*doubts, *near.differences))
    if exact.entry and near.entry:
        exact = exact._replace(entry=exact.entry._replace(rounded=near.entry.instrument))
    return exact


def _of_another_edition(judgement: Judgement, why: str) -> Judgement:
    """What else differs may only follow from the wrong edition, so it is neither shown nor passed."""
    version = [
        found._replace(hint=why) for found in judgement.differences if found.subject == "TemplateVersion"
    ]
    if any(
        found.outcome == "failed" and found.subject != "TemplateVersion" for found in judgement.differences
    ):
        return Judgement("other-edition", (why,))
    return judgement._replace(differences=tuple(version)) if version else judgement
