"""Puts the features, tables and fixtures into the wheel, under dsb_conformance/suite.

A forced include of whole folders would also ship the lock files of an open spreadsheet.
"""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SHIPPED = {"features": {".feature"}, "appendix_tables": {".xlsx"}, "fixtures": {".json", ".toml"}}


class SuiteHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        root = Path(self.root)
        for folder, suffixes in SHIPPED.items():
            for path in sorted((root / folder).rglob("*")):
                if path.suffix in suffixes and not path.name.startswith(("~$", ".")):
                    inside = f"dsb_conformance/suite/{path.relative_to(root).as_posix()}"
                    build_data["force_include"][str(path)] = inside
