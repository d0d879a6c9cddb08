"""Puts first the cases that are likeliest to catch a seeded fault, so that a search ends early."""

from fnmatch import fnmatchcase


def likeliest_first(fault, cases):
    """The same cases: those on the fault's templates and, before all, those that name its rule."""
    rules = {fault.rule, fault.rule.removesuffix("w")}
    templates = {case.info.template for case in cases}
    apart = {
        name
        for name in templates
        if not fnmatchcase(name if name.endswith(".UPI") else f"{name}.ISIN", fault.on)
    }
    return sorted(cases, key=lambda case: (case.info.template in apart) + 2 * rules.isdisjoint(case.rules))
