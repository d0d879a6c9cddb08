"""Groups the valid requests that a target refused by what they share and the accepted ones lack."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from functools import cache
from itertools import combinations

from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.wire import leaves, loads
from dsb_conformance.tables.cells import BLOCKS, PRODUCT_KEYS, write_value
from dsb_conformance.verdict.symptoms import Sighting

MOST_CAUSES = 3
"""Refusals that would take more than this to explain are one cause that we cannot name."""
FEWEST_REQUESTS = 3
"""What fewer requests share may be chance."""

Trait = tuple[int, str, str]
"""Its rank (the lowest is the plainest), the key that it is about, and its words."""
_TEMPLATE = 4
_QUOTED = re.compile(r'"[^"]*"|\'[^\']*\'|\S*[/\d]\S*|\b[A-Z]{3,}\b')


@cache
def _traits(body: str) -> frozenset[Trait]:
    request = loads(body)["record"]
    found = {(_TEMPLATE, "", f"the template {offers.full_name(fixtures.template_named(request))}")}
    for path, value in leaves(request.get("Attributes")):
        key, block = "".join(path[-1:]), "".join(f" in {name}" for name in path if name in BLOCKS)
        found |= {(-1 if name.isupper() else 2, "", name) for name in path}
        entries = value if isinstance(value, list) else [value]
        found |= {(0, "", entry) for entry in entries if isinstance(entry, str)}
        if product := next((name for name in path if name in PRODUCT_KEYS), ""):
            codes = [name for name in (*path, *entries) if isinstance(name, str) and name.isupper()]
            found |= {(1, product, f"{code} as {product}") for code in codes}
        for where in {key, key + block}:
            found |= {(1, key, f"{write_value(entry)} as {where}") for entry in entries}
            found |= {(3, key, f"{n} or more in {where}") for n in (2, 3, 4) if len(entries) >= n}
            if len(set(map(repr, entries))) < len(entries):
                found.add((3, key, f"a repeat in {where}"))
    keys = {key for path, _ in leaves(request) for key in path}
    return frozenset(found | {(3, key, f"no {key}") for key in _usual_keys(body) - keys})


def _usual_keys(body: str) -> set[str]:
    template = fixtures.template_named(loads(body)["record"])
    return set(fixtures.request(template, "")["Attributes"]) if template else set()


def _of(sighting: Sighting) -> frozenset[Trait]:
    exchange = sighting.finding.exchange
    return _traits(exchange.request) if exchange else frozenset()


def _shared(group: list[Sighting], accepted: list[frozenset[Trait]]) -> str:
    """The plainest trait, or else two, that the whole group has and no accepted request."""
    common = sorted(frozenset.intersection(*map(_of, group)), key=lambda trait: (trait[0], trait[2]))
    if len(set(map(_of, group))) < 2 or not accepted:
        return ""
    holders = {trait: {n for n, traits in enumerate(accepted) if trait in traits} for trait in common}
    for count in (1, 2):
        for traits in combinations(common, count):
            if not set.intersection(*(holders[trait] for trait in traits)):
                return " and ".join(trait[2] for trait in traits)
    return ""


def _alike(group: list[Sighting], accepted: list[frozenset[Trait]]) -> list[frozenset[Trait]]:
    """The accepted requests of the group's own templates. Others may be served by other code."""
    templates = {trait for each in group for trait in _of(each) if trait[0] == _TEMPLATE}
    return [traits for traits in accepted if not templates.isdisjoint(traits)]


def _words(group: list[Sighting], accepted: list[frozenset[Trait]]) -> str:
    if words := _shared(group, accepted):
        return f"all have {words}, and no accepted request has"
    words = _shared(group, _alike(group, accepted))
    return words and f"all have {words}, and no accepted request of their templates has"


def _keys(group: list[Sighting], accepted: list[frozenset[Trait]]) -> set[str]:
    """Those that hold what the group alone has."""
    own = frozenset.intersection(*map(_of, group)).difference(*_alike(group, accepted))
    values = tuple(f"{words} as " for rank, _, words in own if rank <= 0)
    everywhere = frozenset.union(*map(_of, group))
    return {trait[1] for trait in everywhere if trait in own or trait[2].startswith(values)} - {""}


def _by_trait(group: list[Sighting], accepted: list[frozenset[Trait]]) -> list[list[Sighting]]:
    """Parts that each have a trait of their own; none unless a few traits explain every refusal."""
    harmless, keys = frozenset[Trait]().union(*accepted), set[str]()
    parts: list[list[Sighting]] = []
    while group and len(parts) < MOST_CAUSES:
        counts = Counter(trait for traits in set(map(_of, group)) for trait in traits - harmless)
        best = max(sorted(counts), key=counts.__getitem__, default=None)
        if best is None or counts[best] < FEWEST_REQUESTS:
            break
        # Several values of one key are one boundary or one list.
        own = {trait[1] for trait in counts if trait[1] and counts[trait] == counts[best]}
        if own & keys:
            break
        keys |= own
        parts.append([each for each in group if best in _of(each)])
        group = [each for each in group if best not in _of(each)]
    return [] if group else parts


def _by_message(group: list[Sighting]) -> list[list[Sighting]]:
    parts = defaultdict(list)
    for each in group:
        parts[" ".join(_QUOTED.sub("", each.finding.actual).split())].append(each)
    return list(parts.values()) if len(parts) <= MOST_CAUSES else [group]


def explained(
    refused: list[Sighting], every: list[Sighting], bodies: Collection[str]
) -> Iterator[tuple[list[Sighting], str, set[str]]]:
    """Each cause's sightings, what their requests share, and the keys at which they share it.

    `every` refusal of the run, warned or waived too, tells more than these alone. `bodies` were accepted.
    """
    if not refused:
        return
    accepted = list(map(_traits, bodies))
    if shared := _words(every, accepted) or _words(refused, accepted):
        yield refused, shared, _keys(refused, accepted)
        return
    for part in _by_trait(refused, accepted) or _by_message(refused):
        yield part, _words(part, accepted), _keys(part, accepted)
