"""What each property demands of one example."""

from dsb_conformance.model import fixtures
from dsb_conformance.model.wire import Record, Reply, identifier_of
from dsb_conformance.properties.answers import expect_refusal
from dsb_conformance.properties.attempt import Attempt
from dsb_conformance.properties.examples import Example
from dsb_conformance.properties.requests import Unsuitable, blocks_of, renamed, terms_of
from dsb_conformance.properties.rows import Row
from dsb_conformance.tables.paths import value_at

_SHORT_NAME_LENGTH = 35


def _both(attempt: Attempt, pair: Example, relation: str) -> tuple[Record, Record]:
    create = relation != "same record"
    if attempt.local(pair.first) == attempt.local(pair.second):  # Stand-ins may sort otherwise.
        raise Unsuitable
    first = attempt.accepted(pair.first, create=create)
    second = attempt.accepted(pair.second, create=create, in_sequence=create)
    attempt.repeated_by(Row(pair.first, second=pair.second, relation=relation))
    return first, second


def _identifiers(attempt: Attempt, rule: str, wanted: str, records: tuple[Record, Record], hint: str) -> None:
    one, other = map(identifier_of, records)
    if attempt.case_run.check("API-01", "identifier", bool(one and other), "an identifier", None):
        found = "same identifier" if one == other else "different identifier"
        attempt.case_run.check_either_way(rule, "identifier", found == wanted, wanted, found, hint)


def same_record(attempt: Attempt, pair: Example) -> None:
    records = _both(attempt, pair, "same record")
    attempt.case_run.check_same_content(
        pair.rule, *records, "two spellings of one instrument give two records"
    )


def same_identifier(attempt: Attempt, pair: Example) -> None:
    records, hint = _both(attempt, pair, "same identifier"), "two spellings of one instrument"
    # Where the records already differ, the normalization is at fault and not the allocation.
    if not attempt.case_run.check_same_content(pair.rule, *records, f"{hint} give two records"):
        _identifiers(attempt, "COM-N-07", "same identifier", records, hint)


def different_identifier(attempt: Attempt, pair: Example) -> None:
    records = _both(attempt, pair, "different identifier")
    _identifiers(attempt, pair.rule, "different identifier", records, "two instruments are taken for one")


def agrees_with_itself(attempt: Attempt, example: Example) -> None:
    name = value_at(attempt.accepted(example.first), ("Derived", "ShortName"))
    # The limit holds at both levels, and is stated where the ISIN's name is.
    template = attempt.requests.templates[fixtures.template_of(example.first).removesuffix(".UPI")]
    rule = next(one.rule for one in template.derivations if one.key == "ShortName")
    fits = not isinstance(name, str) or len(name) <= _SHORT_NAME_LENGTH
    attempt.case_run.check(rule, "Derived.ShortName", fits, f"at most {_SHORT_NAME_LENGTH} characters", name)


def _as_request(attempt: Attempt, sent: Record, record: Record) -> Record | None:
    """The record as a request, with our stand-ins again. None if it is of another instrument than was sent:
    then its attributes have been accused already, or the target has more reference data."""
    requests = attempt.requests
    lists = [
        value for block in blocks_of(terms_of(sent)) for value in block.values() if isinstance(value, list)
    ]
    ours = {attempt.local(underlier): underlier for underliers in lists for underlier in underliers}
    try:
        request = requests.request_of(sent["Header"], renamed(record.get("Attributes"), ours))
        return request if requests.instrument(request).key == requests.instrument(sent).key else None
    except Unsuitable:
        return None


def gives_itself(attempt: Attempt, example: Example) -> None:
    record = attempt.accepted(example.first)
    if second := _as_request(attempt, example.first, record):
        again = attempt.accepted(second)
        attempt.repeated_by(Row(example.first, second=second, relation="same record"))
        hint = "a record, sent as a request, gives another record"
        attempt.case_run.check_same_content("COM-N-07", record, again, hint)


def agrees_with_parent(attempt: Attempt, example: Example) -> None:
    first, second = example.first, attempt.requests.parent(example.first)
    attempt.needs(first, second)
    record = attempt.accepted(first, create=True)
    # A right service may order the legs otherwise, and then its parent is not ours.
    if _as_request(attempt, first, record) == attempt.requests.normal_form(first):
        parent = attempt.accepted(second, create=True)
        attempt.repeated_by(Row(first, second=second, relation="second is the parent"))
        attempt.case_run.judge_parent(record, parent)


def is_refused(attempt: Attempt, example: Example, *, create_twin: bool = False) -> Reply:
    faulty = attempt.local(example.second)
    attempt.accepted(example.first, create=create_twin)
    attempt.repeated_by(Row(example.first, faulty=example.second))
    reply = attempt.case_run.ask(faulty)
    expect_refusal(attempt.case_run, example.rule, reply, example.subject, example.edit)
    return reply
