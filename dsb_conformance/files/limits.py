"""How large an input may be. Each limit is far above real use; docs/auditing-files.md lists them."""

from dsb_conformance.model.errors import InputError

MB = 1 << 20
MAX_TEXT_BYTES = 32 * MB
MAX_UNPACKED_WORKBOOK_BYTES = 256 * MB
MAX_ROWS = 200_000
MAX_COLUMNS = 500
MAX_CELLS = 5_000_000

MAX_VALUE_BYTES = 16 * MB
MAX_NESTING = 64
MAX_UNPACKED_BYTES = 64 * 1024 * MB
MAX_PACKING_RATIO = 500
UNPACKED_BYTES_AT_ANY_RATIO = 64 * MB
MAX_MEMBERS = 10_000


def check_grid(place: str, rows: int, columns: int, cells: int) -> None:
    sizes = (rows, MAX_ROWS, "rows"), (columns, MAX_COLUMNS, "columns"), (cells, MAX_CELLS, "cells")
    for size, limit, what in sizes:
        if size > limit:
            raise InputError(place, f"has more than the limit of {limit:,} {what}")
