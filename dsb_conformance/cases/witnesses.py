"""A few valid requests of one template, unlike each other. A target that refuses them all lacks it."""

from functools import cache

from dsb_conformance.cases import suite
from dsb_conformance.model import doubles, fixtures
from dsb_conformance.model.wire import Record, leaves
from dsb_conformance.tables import catalogue

COUNT = 4


def _traits(request: Record) -> set[str]:
    return {trait for path, value in leaves(request) for trait in (repr(path), repr((path, value)))}


@cache
def witnesses(template: str, edition: str) -> list[Record]:
    """Each has least of what all before it share, so that one refused code or key explains few of them."""
    rows = (case.row for case in suite.load().of_edition(edition) if case.info.template == template)
    requests = [
        request
        for row in rows
        if row and not row.referents and catalogue.rules()[row.info.rule].standing in ("stated", "restored")
        if not doubles.has_long_number(request := row.first.request(edition))
        and "INDEX-" not in repr(request)
    ]
    chosen = [fixtures.request(template, edition)]
    while len(chosen) < COUNT and (requests := [request for request in requests if request not in chosen]):
        seen = [_traits(request) for request in chosen]
        shared = set.intersection(*seen)
        ranks = [(len(traits & shared), len(traits)) for traits in map(_traits, requests)]
        chosen.append(requests[ranks.index(min(ranks))])
    return chosen
