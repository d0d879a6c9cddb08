"""What each property demands of one example."""

from dsb_conformance import consistency
from dsb_conformance.checks.case_run import described
from dsb_conformance.consistency.comparison import require, section, text
from dsb_conformance.consistency.names import SHORT_NAME_LENGTH
from dsb_conformance.model.wire import Record, identifier_of
from dsb_conformance.properties.attempt import Attempt
from dsb_conformance.properties.breaking import Broken
from dsb_conformance.properties.instrument import Instrument
from dsb_conformance.properties.respelling import Pair
from dsb_conformance.properties.rows import Row


def _both(attempt: Attempt, first: Record, second: Record, relation: str) -> tuple[Record, Record]:
    create = relation != "same record"
    attempt.localize([first, second])
    records = (
        attempt.accepted(first, create=create),
        attempt.accepted(second, create=create, in_sequence=create),
    )
    attempt.row = Row(first, second=second, relation=relation)
    return records


def _observe_identifiers(
    attempt: Attempt, rule: str, wanted: str, records: tuple[Record, Record], hint: str
) -> None:
    one, other = map(identifier_of, records)
    if attempt.check("API-01", "identifier", bool(one and other), "an identifier", None):
        found = "same identifier" if one == other else "different identifier"
        attempt.check_either_way(rule, "identifier", found == wanted, wanted, found, hint)


def same_record(attempt: Attempt, pair: Pair) -> None:
    records = _both(attempt, pair.first.request(), pair.second.request(), "same record")
    attempt.check_same_content(pair.rule, *records, "two spellings of one instrument give two records")


def same_identifier(attempt: Attempt, pair: Pair) -> None:
    records = _both(attempt, pair.first.request(), pair.second.request(), "same identifier")
    hint = "two spellings of one instrument"
    # Where the records already differ, the normalization is at fault and not the allocation.
    if not attempt.check_same_content(pair.rule, *records, f"{hint} give two records"):
        _observe_identifiers(attempt, "COM-N-07", "same identifier", records, hint)


def different_identifier(attempt: Attempt, pair: Pair) -> None:
    records = _both(attempt, pair.first.request(), pair.second.request(), "different identifier")
    _observe_identifiers(
        attempt, pair.rule, "different identifier", records, "two instruments are taken for one"
    )


def gives_itself(attempt: Attempt, given: Instrument) -> None:
    first = given.request()
    record = attempt.accepted(first)
    if attempt.attributes_are_wrong:
        return
    second = Instrument.of_record(given.template, record).request()
    again = attempt.accepted(second)
    attempt.row = Row(first, second=second, relation="same record")
    attempt.check_same_content("COM-N-07", record, again, "a record, sent as a request, gives another record")


def agrees_with_itself(attempt: Attempt, given: Instrument) -> None:
    name = text(section(attempt.accepted(given.request()), "Derived").get("ShortName"))
    rule = "OTH-D-12a" if given.template.is_multi_asset else "COM-D-11a"
    limit = f"at most {SHORT_NAME_LENGTH} characters"
    attempt.observe(
        require(rule, "Derived.ShortName", len(name) <= SHORT_NAME_LENGTH, limit, name, "too long")
    )


def agrees_with_parent(attempt: Attempt, given: Instrument) -> None:
    first = given.request()
    attempt.localize(given.parent().request())
    record = attempt.accepted(first, create=True)
    if attempt.attributes_are_wrong or not given.has_upi_request:
        return
    second = Instrument.of_record(given.template, record).parent().request()
    parent = attempt.accepted(second, create=True)
    attempt.row = Row(first, second=second, relation="second is the parent")
    for seen in consistency.judge_parent(record, parent, edition=attempt.edition):
        attempt.observe(seen)


def is_refused(attempt: Attempt, example: Broken) -> None:
    attempt.accepted(example.twin)
    attempt.row = Row(example.twin, faulty=example.request)
    reply = attempt.ask(attempt.localize(example.request))
    attempt.observe(
        require(example.rule, example.subject, reply.status == 400, "400", described(reply), example.kind)
    )
