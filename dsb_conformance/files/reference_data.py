"""The folder behind --reference-data: proprietary indices, ISO names and the ISINs of equity indices."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from dsb_conformance.files.grid import Sheet, files_in, read_sheets
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import one_of, squeezed

_COLUMNS = {
    "proprietary-indices": ("asset_class", "index"),
    "iso-names": ("name", "iso_name"),
    "equity-index-isins": ("index", "isin"),
}
_ASSET_CLASSES = ("Commodities", "Credit", "Equity", "Foreign_Exchange", "Other", "Rates")
_ISIN = re.compile(r"[A-Z]{2}[A-Z0-9]{9}[0-9]")

_Pair = tuple[Sheet, int, tuple[int, int], str, str]


@dataclass(frozen=True)
class ReferenceData:
    proprietary_indices: dict[str, set[str]] = field(default_factory=dict)
    iso_names: dict[str, str] = field(default_factory=dict)
    index_isins: dict[str, str] = field(default_factory=dict)


def read_reference_data(folder: Path | str) -> ReferenceData:
    """Any of the three files may be missing, but not all."""
    folder = Path(folder)
    wanted = ", ".join(f"{name}.csv" for name in _COLUMNS)
    if not folder.is_dir():
        raise InputError(str(folder), f"is not a folder; name the folder that holds {wanted}")
    data = ReferenceData()
    if not (files := files_in(folder, ".csv", ".xlsx")):
        raise InputError(str(folder), f"holds none of {wanted}")
    for path in files:
        name = _known(path.stem, _COLUMNS, str(path), "file")
        pairs = [pair for sheet in read_sheets(path) if sheet.rows for pair in _pairs(sheet, _COLUMNS[name])]
        if not pairs:
            raise InputError(str(path), "has no rows; fill it, or take it out of the folder")
        if name == "proprietary-indices":
            _add_indices(pairs, data.proprietary_indices)
        else:
            _add_names(
                pairs, data.iso_names if name == "iso-names" else data.index_isins, name != "iso-names"
            )
    return data


def _add_indices(pairs: Iterable[_Pair], indices: dict[str, set[str]]) -> None:
    for sheet, row, columns, asset_class, index in pairs:
        if asset_class not in _ASSET_CLASSES:
            asset_class = _known(asset_class, _ASSET_CLASSES, sheet.place(row, columns[0]), "asset class")
        indices.setdefault(asset_class, set()).add(index)


def _add_names(pairs: Iterable[_Pair], names: dict[str, str], are_isins: bool) -> None:
    for sheet, row, columns, name, value in pairs:
        if are_isins and not _ISIN.fullmatch(value):
            raise InputError(sheet.place(row, columns[1]), f"{value!r} is not an ISIN")
        if names.setdefault(name, value) != value:
            raise InputError(
                sheet.place(row, columns[1]), f"an earlier row gives {name!r} as {names[name]!r}"
            )


def _pairs(sheet: Sheet, names: tuple[str, str]) -> Iterator[_Pair]:
    top, (first, second) = _header(sheet, names)
    header = [cell.strip() for cell in sheet.rows[top]]
    for number, row in enumerate(sheet.rows[top + 1 :], top + 1):
        cells = [cell.strip() for cell in row]
        if not any(cells) or cells == header:
            continue
        for column, cell in enumerate(cells):
            if bool(cell) != (column in (first, second)):
                cause = "has no column name above it" if cell else "is empty"
                raise InputError(sheet.place(number, column), cause)
        yield sheet, number, (first, second), cells[first], cells[second]


def _header(sheet: Sheet, names: tuple[str, str]) -> tuple[int, tuple[int, int]]:
    """The header is the first row that names a column; titles may stand above it."""
    for number, row in enumerate(sheet.rows[:20]):
        if set(map(squeezed, row)).isdisjoint(map(squeezed, names)):
            continue
        columns: dict[str, int] = {}
        for column, cell in enumerate(row):
            if cell.strip():
                name = _known(cell, names, sheet.place(number, column), "column")
                if columns.setdefault(name, column) != column:
                    raise InputError(sheet.place(number, column), f"repeats the column {name}")
        if len(columns) == len(names):
            return number, (columns[names[0]], columns[names[1]])
    raise InputError(sheet.file, f"needs a header row with the columns {' and '.join(names)}")


def _known(written: str, names: Collection[str], place: str, kind: str) -> str:
    try:
        return one_of(written.strip(), names, kind)
    except ValueError as error:
        raise InputError(place, str(error)) from None
