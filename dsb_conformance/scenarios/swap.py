"""The existing commodity swap that a swaption needs."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from dsb_conformance.errors import NotOffered
from dsb_conformance.tables.cases import ANY_SWAP
from dsb_conformance.tables.paths import value_at
from dsb_conformance.wire import Call, Record, identifier_of, parent_of

if TYPE_CHECKING:
    from dsb_conformance.scenarios.trial import Trial


@dataclass(frozen=True)
class Swap:
    isin: str
    record: Record | None

    @property
    def placeholders(self) -> dict[str, str]:
        parent = parent_of(self.record)
        return {"<swap>": self.isin} | ({"<swap UPI>": parent} if parent else {})

    def record_for(self, request: Record) -> Record | None:
        """This swap's record, if the request is a swaption on it."""
        named = [
            value_at(request, ("Attributes", key)) for key in ("UnderlyingInstrumentISIN", "UnderlierID")
        ]
        return self.record if any(name in named for name in self.placeholders.values()) else None


def _from_settings(trial: "Trial", isin: str) -> Swap:
    try:
        reply = trial.call(Call.look_up(isin))
    except NotOffered:
        return Swap(isin, None)
    if reply.status == 404:
        trial.leave_out(
            "setting", f"needs the setting stand-ins.swap to name an existing swap; the target has no {isin}"
        )
    return Swap(isin, reply.record)


def find_swap(trial: "Trial") -> Swap:
    """The row's own swap, else the one from the settings, else a new one."""
    recipe = trial.case.row and trial.case.row.swap
    if not recipe and trial.options.stand_ins.swap:
        return _from_settings(trial, trial.options.stand_ins.swap)
    if not trial.may_create:
        trial.leave_out("setting", "needs the setting stand-ins.swap, or --allow-create")
    trial.needs((recipe or ANY_SWAP).template)
    request = trial.localize((recipe or ANY_SWAP).request(trial.edition))
    reply = trial.ask(request, create=True, in_sequence=False)
    record = trial.require_record("API-01", reply, "the swap")
    isin = identifier_of(record)
    if not trial.check("API-01", "ISIN.ISIN", bool(isin), "an identifier", None):
        trial.leave_out("setting", "needs the setting stand-ins.swap, since the target gave none an ISIN")
    return Swap(isin, record)
