"""The id and the rule of a user's row that gives none."""

import os
import re
from collections import Counter
from collections.abc import Sequence
from hashlib import sha256
from pathlib import Path

from dsb_conformance.model.offers import class_of
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.tables.paths import Change

_LONGEST_PART = 60
# Each entry has a rule for each of these asset classes.
_CLASSES = ("Commodities", "Other", "Rates", "Foreign_Exchange")
_ACCEPTED = ("COM-V-01a", "OTH-V-GEN-01", "RAT-V-01", "OTH-V-GEN-01")
_REFUSED = ("API-04", "API-04", "API-04", "API-04")
_REFUSED_FOR = {
    "ExpiryDate": ("COM-V-10", "OTH-V-GEN-03", "OTH-V-GEN-03", "OTH-V-GEN-03"),
    "PriceMultiplier": ("COM-V-11", "OTH-V-GEN-04", "OTH-V-GEN-04", "OTH-V-GEN-04"),
    "BaseProduct": ("COM-V-02", "OTH-V-GEN-01", "RAT-V-01", "OTH-V-GEN-01"),
    "UnderlyingInstrumentIndexProp": ("COM-V-06", "API-04", "API-04", "API-04"),
}
_ONE_INSTRUMENT = ("COM-N-07", "COM-N-07", "COM-N-07", "FX-N-05")
_RELATED = {
    "same parent": ("UPI-04", "OTH-U-04", "RAT-P-02", "FX-P-02"),
    "different parent": ("UPI-04", "OTH-U-04", "RAT-P-02", "FX-P-02"),
    "second is the parent": ("UPI-02a", "OTH-U-04", "RAT-P-01", "FX-P-01"),
}


def rule_for(template: str, fault: Sequence[Change], relation: str, *, calls: bool, code: bool) -> str:
    """The rule for what the row asks of the replies. Its expected values have rules of their own."""
    if calls or code:
        return "API-01" if calls else "API-08b"
    rules = _ACCEPTED
    if relation:
        rules = _RELATED.get(relation, _ONE_INSTRUMENT)
    elif fault:
        is_one_value = len(fault) == 1 and fault[0].value is not ABSENT
        rules = _REFUSED_FOR.get(fault[0].path[-1], _REFUSED) if is_one_value else _REFUSED
    return rules[_CLASSES.index(class_of(template)) if template else 0]


def file_labels(paths: Sequence[Path]) -> list[str]:
    """Each file's stem; for files that share one, as much of the path as tells them apart."""
    whole = [path.parent.resolve() / path.name for path in paths]
    stems = Counter(path.stem for path in set(whole))
    labels = []
    for path in whole:
        shared = os.path.commonpath([other.parent for other in whole if other.stem == path.stem])
        labels.append(path.stem if stems[path.stem] == 1 else "-".join(path.relative_to(shared).parts))
    return labels


def case_id(file_label: str, sheet: str, row: int, column: str = "") -> str:
    """`sheet` is empty for a CSV file."""
    return "-".join(
        [
            *map(_in_id_letters, filter(None, (file_label, sheet))),
            f"cell-{column}{row}" if column else f"row-{row}",
        ]
    )


def _in_id_letters(name: str) -> str:
    name = name.replace(" ", "_")
    kept = re.sub(r"[^A-Za-z0-9._-]", "", name)[:_LONGEST_PART]
    return name if kept == name else kept + sha256(name.encode(errors="replace")).hexdigest()[:6]
