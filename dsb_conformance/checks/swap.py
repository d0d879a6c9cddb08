"""The existing commodity swap that a swaption needs."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from dsb_conformance.model.errors import NotOffered
from dsb_conformance.model.wire import Call, Record, identifier_of, parent_of
from dsb_conformance.tables.cases import ANY_SWAP

if TYPE_CHECKING:
    from dsb_conformance.checks.case_run import CaseRun


@dataclass(frozen=True)
class Swap:
    isin: str
    record: Record | None

    @property
    def placeholders(self) -> dict[str, str]:
        parent = parent_of(self.record)
        return {"<swap>": self.isin} | ({"<swap UPI>": parent} if parent else {})


def _from_settings(case_run: "CaseRun", isin: str) -> Swap:
    try:
        reply = case_run.call(Call.look_up(isin))
    except NotOffered:
        return Swap(isin, None)
    if reply.status == 404:
        case_run.leave_out(
            "setting", f"needs the setting stand-ins.swap to name an existing swap; the target has no {isin}"
        )
    return Swap(isin, reply.record)


def find_swap(case_run: "CaseRun") -> Swap:
    """The row's own swap, else the one from the settings, else a new one."""
    recipe = case_run.swap_recipe
    if not recipe and case_run.options.stand_ins.swap:
        return _from_settings(case_run, case_run.options.stand_ins.swap)
    if not case_run.may_create:
        case_run.leave_out("setting", "needs the setting stand-ins.swap, or --allow-create")
    case_run.needs((recipe or ANY_SWAP).template)
    request = case_run.localize((recipe or ANY_SWAP).request(case_run.edition))
    reply = case_run.ask(request, create=True, in_sequence=False)
    record = case_run.require_record("API-01", reply, "the swap")
    isin = identifier_of(record)
    if not case_run.check("API-01", "ISIN.ISIN", bool(isin), "an identifier", None):
        case_run.leave_out("setting", "needs the setting stand-ins.swap, since the target gave none an ISIN")
    return Swap(isin, record)
