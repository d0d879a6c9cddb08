"""The templates that a target claims, and the DSB's full names for them."""

from collections.abc import Collection, Iterable
from fnmatch import fnmatchcase
from functools import cache

from dsb_conformance.model import fixtures, referents
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import suggestion

ISIN_LEVEL = "InstRefDataReporting"
USUAL = "Commodities.Swap.Swap"
EVERY = ("*",)
# A target is taken to have these classes only if --offers names them, so that no gate turns red on upgrading.
# Each is given with the start of its own rules' ids.
ONLY_IF_NAMED = {"Rates": "RAT-", "Foreign_Exchange": "FX-"}


def full_name(template: str) -> str:
    return template if template.endswith(".UPI") else f"{template}.{ISIN_LEVEL}"


def class_of(template: str) -> str:
    return template.partition(".")[0]


def upi_of(template: str) -> str:
    return f"{template.removesuffix('.UPI')}.UPI"


def matching(pattern: str) -> list[str]:
    glob = pattern.casefold().removeprefix("request.")
    return [name for name in fixtures.templates() if fnmatchcase(full_name(name).casefold(), glob)]


@cache
def offered(patterns: tuple[str, ...]) -> frozenset[str]:
    for pattern in patterns:
        if not matching(pattern):
            advice = suggestion(pattern, list(map(full_name, fixtures.templates())))
            if matching(f"{pattern}.*"):
                advice = f"; add the level: {pattern}.{ISIN_LEVEL}, {pattern}.UPI or {pattern}.*"
            raise InputError(f"--offers {pattern}", f"matches no template{advice}")
    if not patterns:
        return frozenset(name for name in fixtures.templates() if class_of(name) not in ONLY_IF_NAMED)
    return frozenset(name for pattern in patterns for name in matching(pattern))


def unnamed_classes(templates: Iterable[str]) -> set[str]:
    """Those of which a run that offers these templates says nothing."""
    return ONLY_IF_NAMED.keys() - map(class_of, templates)


def plainest(templates: Iterable[str]) -> str:
    """The one to send where any template would do. Those that need other records come last."""
    return min(
        templates, key=lambda name: (name != USUAL, referents.refers(name), name.endswith(".UPI"), name)
    )


def patterns_for(templates: Collection[str]) -> list[str]:
    """Few patterns that match just these. Each names its asset class, so a new class never joins them."""
    patterns: list[str] = []
    for name in sorted(templates):
        if not any(name in matching(pattern) for pattern in patterns):
            asset_class, instrument, _, level = full_name(name).split(".")
            widest_first = ("*", f"*.{level}", f"{instrument}.*", f"{instrument}.*.{level}")
            globs = (f"{asset_class}.{glob}" for glob in widest_first)
            fitting = (glob for glob in globs if set(matching(glob)) <= set(templates))
            patterns.append(next(fitting, full_name(name)))
    return patterns
