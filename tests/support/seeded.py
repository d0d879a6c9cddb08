"""What the tests and the benchmark of the seeded faults share."""

import re
from fnmatch import fnmatchcase
from functools import cache

from dsb_conformance.cases import suite

_TIME_STAMP = re.compile(rb"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d")


@cache
def cases_of(edition):
    """The tables and plain scenarios, without the properties."""
    return [case for case in suite.load().of_edition(edition) if not case.is_property]


def timeless(reply):
    return reply.status, _TIME_STAMP.sub(b"", reply.body)


def likeliest_first(fault, cases):
    """Those on the fault's templates and, before all, those that name its rule, so a search ends early."""
    rules = {fault.rule, fault.rule.removesuffix("w")}
    templates = {case.info.template for case in cases}
    apart = {
        name
        for name in templates
        if not fnmatchcase(name if name.endswith(".UPI") else f"{name}.ISIN", fault.on)
    }
    return sorted(cases, key=lambda case: (case.info.template in apart) + 2 * rules.isdisjoint(case.rules))
