"""Where a sheet's tables stand: the header, and for a grid its columns and the lines above them.

           in:DeliveryType   CASH     PHYS       <- a line: what differs between the grid's columns
template   in:BaseProduct    out:Derived.ClassificationType   <- the header; one heading is spread
...        AGRI              JTBXFC   JTBXFP     <- two cases
"""

from dataclasses import dataclass, replace

from dsb_conformance.tables.headings import is_heading, is_path_or_label
from dsb_conformance.tables.rows import Position, Reader, known_names


@dataclass(frozen=True)
class Block:
    header: int
    end: int
    spread: range = range(0)
    """A grid's columns. A plain table has none."""
    lines: tuple[Position, ...] = ()
    """Where the heading of each line above a grid stands."""

    @property
    def top(self) -> int:
        return self.lines[0][0] if self.lines else self.header

    @property
    def body(self) -> range:
        return range(self.header + 1, self.end)


def blocks(reader: Reader) -> list[Block]:
    """Only a sheet that starts with a grid can hold more than one table. Raises InputError."""
    rows = reader.sheet.rows
    found = [_block(reader, reader.header(), 0)]
    for number in found[0].body if found[0].spread else ():
        headings = [text for text in rows[number] if text and is_heading(text)]
        if len(known_names(headings, reader.heading)) > 1:
            block = _block(reader, number, found[-1].header + 1)
            found[-1:] = [replace(found[-1], end=block.top), block]
    return found


def _block(reader: Reader, header: int, floor: int) -> Block:
    rows = reader.sheet.rows
    above = next((rows[at] for at in reversed(range(floor, header)) if "".join(rows[at]).strip()), None)
    spread = _spread(above, rows[header], rows[header + 1 :]) if above else range(0)
    return Block(header, len(rows), spread, _lines(reader, header, floor, spread) if spread else ())


def _left_of(cells: list[str], column: int) -> int | None:
    return next((at for at in reversed(range(column)) if cells[at].strip()), None)


def _spread(above: list[str], header: list[str], below: list[list[str]]) -> range:
    """A merged heading fills its columns, and in CSV it leaves them empty."""
    for start, name in enumerate(header):
        left = _left_of(above, start)
        if not name.strip() or left is None or above[left] == above[start]:
            continue
        others = (at for at in range(start, len(header)) if header[at].strip() and header[at] != name)
        spread = range(start, next(others, len(header)))
        is_wide = any(row[at] for at in spread[1:] if above[at] for row in below)
        if is_wide or (is_path_or_label(above[left]) and any(above[at] for at in spread)):
            return spread
    return range(0)


def _lines(reader: Reader, header: int, floor: int, spread: range) -> tuple[Position, ...]:
    """Upwards from the header. Beyond a title or an empty row, only a known heading makes a line."""
    lines: list[Position] = []
    touches = True
    for number in reversed(range(floor, header)):
        cells = [text.strip() for text in reader.sheet.rows[number]]
        left = _left_of(cells, spread.start)
        has_values = any(cells[at] for at in spread)
        if not any(cells):
            touches = not lines
        elif left is None and has_values and touches and len(set(cells) - {""}) > 1:
            cause = "give this line of the grid a heading here, such as in:DeliveryType or title"
            raise reader.error((number, spread.start - 1), cause)
        elif (
            left is not None
            and cells[left] != cells[spread.start]
            and (is_heading(cells[left]) or (has_values and touches))
        ):
            lines.append((number, left))
        elif floor:
            break
        else:
            touches = False
    else:
        if floor and touches:
            raise reader.error((header, spread.start), "leave an empty row between two grids")
    return tuple(reversed(lines))
