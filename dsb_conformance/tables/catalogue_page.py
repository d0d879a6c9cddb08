"""docs/rules.md, made from the catalogue and the errata."""

# ruff: noqa: E501

from collections.abc import Iterable, Sequence

from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.tables import catalogue

_TOP = """\
# Rules, errata and editions

Made from `appendix_tables/rules.xlsx` by `dsb-conformance tables rules`. A model transcribed the catalogue from
the DSB's documents; the rulings are this project's, not the DSB's.

| Standing | Meaning | A target that differs |
|---|---|---|
| stated | Legible in DSB-2678, DSB-1609, DSB-1441, UPI-0495 or Annex 5 | fails |
| restored | From the DSB's schemas, other documents or public tracker | fails |
| inferred | Our ruling where every source is silent | is warned |
| disputed | Sources disagree, and one reading is preferred | is warned for the other reading, fails for a third |

`--strict` turns warnings into failures. A rule that mixes standings is split by a suffix (`COM-N-03a`), and the
suffix `w` marks the wording of a refusal. A published message that begins with `Error:` must be contained in the
target's; other wording only warns. A refusal counts only if it is a 400 and its valid twin is accepted.

Never a fault: key order, `1` for `1.0`, which identifier was allocated, time stamps, a missing `CFI` array, extra
keys in the envelope. Tracker numbers are those of github.com/ANNA-DSB/Product-Definitions.

## Editions

| `--edition` | The DSB's service |
|---|---|
| `2025-04` | Before DSB-2678, until 2025-05-24 |
| `2025-05` | The release of DSB-2678 on 2025-05-25; the default |
| `2026-07` | The latest published schemas |

The `ED-` rules are the differences from the default.
"""


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    escapes = str.maketrans({"|": r"\|", "<": "&lt;", "*": r"\*", "\n": " "})
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(cell.translate(escapes) for cell in line)} |\n" for line in lines)


def render() -> str:
    rules = _table(
        ("Rule", "Says", "Standing", "Source", "Editions"),
        (
            (
                rule.id,
                f"{rule.title}. {rule.ruling}".strip(),
                rule.standing,
                rule.source,
                "all" if rule.editions == EDITIONS else ", ".join(rule.editions),
            )
            for rule in catalogue.rules().values()
        ),
    )
    errata = _table(("Erratum", "Where", "Printed", "Ruling", "Rule"), catalogue.errata().values())
    return f"{_TOP}\n## Rules\n\n{rules}\n## Errata\n\n{errata}"
