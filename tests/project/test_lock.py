import re
import tomllib

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from dsb_conformance.model.locations import ROOT

LINES = [line for line in (ROOT / "requirements.lock").read_text().splitlines() if not line.startswith("#")]


def test_the_lock_holds_only_pins():
    """An address or a path would tie it to the machine that made it."""
    assert [line for line in LINES if not re.fullmatch(r"[\w.-]+==[\w.!]+( ; [^/]+)?", line)] == []


def test_the_lock_satisfies_every_declared_dependency():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    groups = [project["dependencies"], *project["optional-dependencies"].values()]
    pins = [line.partition(" ;")[0].split("==") for line in LINES]

    def is_met(wanted):
        versions = [version for name, version in pins if name == canonicalize_name(wanted.name)]
        return versions and all(version in wanted.specifier for version in versions)

    unmet = [text for group in groups for text in group if not is_met(Requirement(text))]
    assert unmet == [], "run ./dev lock"
