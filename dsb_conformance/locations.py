"""Where the features, tables and fixtures are: beside the package in a checkout, inside it in a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE / "suite" if (_PACKAGE / "suite").is_dir() else _PACKAGE.parent
FEATURES = ROOT / "features"
TABLES = ROOT / "appendix_tables"
FIXTURES = ROOT / "fixtures"
