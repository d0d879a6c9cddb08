"""The options of a run, whether they come from the command line, from pytest or from a settings file."""

from dataclasses import dataclass, field
from pathlib import Path

from dsb_conformance.editions import DEFAULT_EDITION


@dataclass(frozen=True)
class StandIns:
    """Values that only the target knows."""

    index_1: str | None = None
    index_2: str | None = None
    swap: str | None = None
    proprietary_indices: dict[str, tuple[str, ...]] | None = None
    """By the keys of fixtures/codes.toml. None: the target knows the ones listed there."""


@dataclass(frozen=True)
class Options:
    url: str | None = None
    target: str | None = None
    fault: str | None = None
    out: Path | None = None
    allow_create: bool = False
    budget: int | None = None
    only: tuple[str, ...] = ()
    known_failures: Path | None = None
    write_known_failures: Path | None = None
    strict: bool = False
    tables: tuple[Path, ...] = ()
    edition: str = DEFAULT_EDITION
    definitions: Path | None = None
    reference_data: Path | None = None
    seed: int = 0
    examples: int = 20
    stand_ins: StandIns = field(default_factory=StandIns)
