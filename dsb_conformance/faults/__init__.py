"""Seeded faults: small, named ways of getting the DSB's rules wrong, for measuring the suite.

Each changes one engine or service of its own, so any number can be open in one process.
"""

from collections.abc import Sequence

from dsb_conformance.faults import (
    calls,
    commodity_letters,
    commodity_names,
    commodity_order,
    commodity_requests,
    commodity_underliers,
    editions,
    fix,
    foreign_exchange,
    identity,
    multi_asset_blocks,
    multi_asset_derived,
    multi_asset_names,
    multi_asset_order,
    multi_asset_requests,
    rates,
    records,
    tenor,
    upi,
    wording,
)
from dsb_conformance.faults.fault import Fault, FaultyEngine
from dsb_reference.codes import Codes
from dsb_reference.service.api import Api
from dsb_reference.service.responses import Rejection, Response
from dsb_reference.service.store import Store

__all__ = ["FAULTS", "Fault", "OtherEdition", "open_api"]

SUBJECTS = (
    records,
    identity,
    commodity_requests,
    commodity_underliers,
    commodity_order,
    commodity_letters,
    commodity_names,
    multi_asset_requests,
    multi_asset_blocks,
    multi_asset_order,
    tenor,
    multi_asset_derived,
    multi_asset_names,
    rates,
    foreign_exchange,
    upi,
    wording,
    editions,
    calls,
    fix,
)
FAULTS: dict[str, Fault] = {fault.name: fault for subject in SUBJECTS for fault in subject.FAULTS}


class OtherEdition(ValueError):
    """What the fault does is not wrong, or cannot happen, in the edition that was asked for."""


class _Contained(Api):
    """What a fault lets through may break the rules after it. A server would answer that with a 500."""

    def handle(self, method: str, path: str, query: Sequence[tuple[str, str]], body: bytes) -> Response:
        try:
            return super().handle(method, path, query, body)
        except Exception as error:
            return Rejection(500, f"The faulty service failed: {error!r}").response()


def open_api(name: str, edition: str, codes: Codes, store: Store) -> Api:
    """The reference service with one fault. Raises OtherEdition."""
    fault = FAULTS[name]
    if edition not in fault.editions:
        raise OtherEdition(f"{name} is no fault in edition {edition}; give {fault.edition_option}")
    wrong = [change.api for change in fault.changes if change.api]
    acceptor = next((change.acceptor for change in fault.changes if change.acceptor), None)
    api: type[Api] = type("FaultyApi", (_Contained, *wrong[:1]), {"acceptor_type": acceptor})
    return api(FaultyEngine(fault, edition, codes), store)
