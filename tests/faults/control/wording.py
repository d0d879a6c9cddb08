"""Control faults in the words of a right refusal."""

from dsb_conformance.faults.changes import editing
from dsb_conformance.faults.fault import ONE_TEMPLATE, Change, Fault


def _misquoting(rule: str, old: str, new: str) -> Change:
    return editing(rule, lambda message: message.replace(old, new))


FAULTS = (
    Fault(
        "message-names-one-index",
        "COM-V-06w",
        "A single index forward's refusal says Index for Index/ices",
        _misquoting("COM-V-06", "Index/ices", "Index"),
        on="Commodities.Forward.Single_Index.*",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "message-has-bare-currency",
        "COM-V-12w",
        "The refusal of a new currency has no quotes around the code",
        _misquoting("COM-V-12", "'", ""),
    ),
    Fault(
        "message-grammar-mended",
        "OTH-V-CR-02w",
        "The refusal of index fields without an index says require for requires",
        _misquoting("OTH-V-CR-02", "requires", "require"),
    ),
    Fault(
        "message-cut-at-128",
        "OTH-V-CR-03w",
        "The refusal of a zero series is cut to 128 characters",
        editing("OTH-V-CR-03", lambda message: message[:128]),
    ),
    Fault(
        "message-lacks-error-prefix",
        "OTH-V-FX-04w",
        "The refusal of a settlement currency without cash delivery does not begin with Error:",
        _misquoting("OTH-V-FX-04", "Error: ", ""),
    ),
    Fault(
        "message-gains-than",
        "OTH-V-GEN-04w",
        "The refusal of too large a multiplier says greater than, where the DSB leaves out than",
        _misquoting("OTH-V-GEN-04", "cannot be greater", "cannot be greater than"),
        strict=True,
    ),
)
