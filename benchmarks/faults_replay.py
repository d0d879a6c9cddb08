"""Replays one list of calls on each fault, and finds the first that a baseline objects to."""

from collections.abc import Callable, Hashable, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from dsb_conformance import faults
from dsb_conformance.faults.fault import Change
from dsb_reference.codes import Codes
from dsb_reference.engine import Engine
from dsb_reference.service.api import Api, Response
from dsb_reference.service.store import Store
from tests.support.seeded import timeless


class Probe(NamedTuple):
    call: tuple[str, str, Sequence[tuple[str, str]], bytes]  # as Api.handle takes it
    objections: Callable[[Response], set[Hashable]]
    template: str = ""  # such as Commodities.Swap.Swap.ISIN, if no other template bears on the reply


def reaches(fault: faults.Fault, template: str) -> bool:
    """Whether the fault can change that template's replies. Asking saves most of the calls."""
    everywhere = any(change.api or change.codes is not Change.codes for change in fault.changes)
    return everywhere or not template or fnmatchcase(template, fault.on)


class Replay:
    def __init__(self, probes: list[Probe], edition: str, codes: Codes) -> None:
        self.probes, self.edition, self.codes = probes, edition, codes
        right = Api(Engine(edition, codes), Store(None))
        responses = [right.handle(*probe.call) for probe in probes]
        self.right = [timeless(response) for response in responses]
        self.accusations = [probe.objections(one) for probe, one in zip(probes, responses, strict=True)]

    def first_catch(self, fault: faults.Fault) -> int | None:
        """The place of the first call with an objection that the fault-free reference does not draw too."""
        reached = {name: reaches(fault, name) for name in {probe.template for probe in self.probes}}
        if not any(reached.values()):
            return None
        api = faults.open_api(fault.name, self.edition, self.codes, Store(None))
        for place, probe in enumerate(self.probes):
            if reached[probe.template]:
                response = api.handle(*probe.call)
                differs = timeless(response) != self.right[place]
                if differs and probe.objections(response) - self.accusations[place]:
                    return place
        return None
