"""The suite's own workbooks, which every run reads: calamine is four times as fast as xlsx.py.

It gives an error or a formula without a value as an empty cell, and a number without its format. So it is
trusted only with a workbook that holds nothing but text.
"""

import re
from pathlib import Path
from typing import cast
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineError, CalamineWorkbook

_MORE_THAN_TEXT = re.compile(rb'<f[ >]|<mergeCell | t="e"')


def read_if_text(path: Path) -> list[tuple[str, list[list[str]]]] | None:
    """None for any other file, which xlsx.py then reads or explains."""
    try:
        with ZipFile(path) as archive:
            members = [name for name in archive.namelist() if "worksheets/" in name]
            if any(_MORE_THAN_TEXT.search(archive.read(name)) for name in members):
                return None
        with CalamineWorkbook.from_path(path) as book:
            sheets = [
                (n, book.get_sheet_by_name(n).to_python(skip_empty_area=False)) for n in book.sheet_names
            ]
    except (OSError, BadZipFile, CalamineError):
        return None
    kinds = {kind for _, rows in sheets for row in rows for kind in map(type, row)}
    return cast(list[tuple[str, list[list[str]]]], sheets) if kinds <= {str} else None
