"""Tries a user's own cases on the reference first, so that a slip in one is not laid to their service."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from dsb_conformance.cases.case import Case
from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.context import RunContext
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import leaves
from dsb_conformance.options import Options
from dsb_conformance.planning.direct import try_case
from dsb_conformance.tables.vocabulary import known_key
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget

MOST_NOTES = 5


def _try(case: Case, context: RunContext) -> CaseRun:
    try:
        return try_case(case, context)
    except (LookupError, TypeError, AttributeError, AssertionError, ValueError) as error:
        if isinstance(error, InputError) or not case.scenario.is_users:
            raise
        cause = "a step of this scenario does not fit its template, or lacks the step that comes before it"
        raise InputError(str(case.info.place), cause) from None


def _doubts(case_run: CaseRun, *, has_own_target: bool) -> Iterator[str]:
    for finding in case_run.result.findings[:1] if has_own_target else ():
        told = f"{finding.subject}: expected {finding.expected}, got {finding.actual}"
        yield f"the reference differs too, so check the case or load your code lists ({told})"
    for sent in case_run.sent[-1:] if case_run.case.fault else ():
        for key in {key for path, _ in leaves(sent.request.get("Attributes", {})) for key in path}:
            try:
                known_key(key)
            except ValueError as error:
                if "did you mean" in str(error):
                    yield f"the request may be refused only for a misspelled key: {error}"


def check(cases: Iterable[Case], options: Options) -> list[str]:
    """Notes on doubtful cases. Raises InputError for a mistake in a step, before any call is sent."""
    has_own_target = bool(options.url or options.target)
    files = {str(path) for path in options.tables}
    users = [case for case in cases if case.scenario.is_users or case.info.place.file in files]
    if not users:
        return []
    plain = Options(edition=options.edition, offers=("*",), examples=0)
    plain = replace(plain, definitions=options.definitions, reference_data=options.reference_data)
    context = RunContext(plain, Client(ReferenceTarget.open(plain), plain))
    notes = [
        f"{case.info.place}: {doubt}"
        for case in users
        for doubt in _doubts(_try(case, context), has_own_target=has_own_target)
    ]
    more = len(notes) - MOST_NOTES
    return notes[:MOST_NOTES] + [f"and {more:,} more such cases"] * (more > 0)
