"""Records which cases catch each seeded, control and further fault, for `tables order`.

    python benchmarks/written_faults.py

It takes some ten minutes of CPU. The unseen faults take no part, since they measure the order.
"""

from faults import on_all_cores, read_set
from faults_suite import Recording, options_for

from dsb_conformance.faults import FAULTS, Fault
from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_conformance.planning.ordering.written import FILE

EARLY, MANY = 30, 150
"""A fault that two of the first 30 calls catch, or more than 150 cases, needs no place in an order."""
HEAD = "# Format 1. From benchmarks/written_faults.py: a fault, its rule, and the cases that catch it\n"


def write(caught: dict[Fault, list[str]]) -> None:
    lines = [
        " ".join([one.name, one.rule, *ids]) + "\n" for one, ids in caught.items() if 0 < len(ids) <= MANY
    ]
    FILE.write_text(HEAD + "".join(sorted(lines)), encoding="utf-8")


def written_faults() -> list[Fault]:
    every = (one for name in ("seeded", "control", "further") for one in read_set(name)[0])
    return [
        one for one in every if one.edition == DEFAULT_EDITION and not (one.strict or one.needs_definitions)
    ]


def main() -> None:
    faults = written_faults()
    FAULTS.update({one.name: one for one in faults})
    recording = Recording(options_for(faults[0], None), [EARLY, None])

    def catchers(fault: Fault) -> list[str]:
        with recording.failing(fault) as fails:
            if sum(map(fails, recording.cases[EARLY])) > 1:
                return []
            return [case.info.id for case in recording.cases[None] if fails(case)]

    write(dict(zip(faults, on_all_cores("cases", catchers, faults), strict=True)))


if __name__ == "__main__":
    main()
