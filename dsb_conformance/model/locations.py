"""Where the features, tables and fixtures are: beside the package in a checkout, inside it in a wheel."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
ROOT = _PACKAGE / "suite" if (_PACKAGE / "suite").is_dir() else _PACKAGE.parent
FEATURES = ROOT / "features"
TABLES = ROOT / "appendix_tables"
FIXTURES = ROOT / "fixtures"


def workbooks() -> list[Path]:
    """The suite's own tables. With DSB_TABLES=text, their text form, for trying edits before packing."""
    if os.environ.get("DSB_TABLES") == "text":
        return sorted(path for path in (TABLES / "text").iterdir() if path.is_dir())
    return sorted(path for path in TABLES.glob("*.xlsx") if not path.name.startswith(("~$", ".")))
