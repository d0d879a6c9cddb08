"""A user's sheet whose columns are the <placeholders> of their own scenario."""

from collections.abc import Collection

from dsb_conformance.cases.features import Example
from dsb_conformance.files.grid import Sheet
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import squeezed, suggestion
from dsb_conformance.model.results import Place

_ABOUT_THE_CASE = ("case", "rule", "source")


def examples_in(file: str, sheet: Sheet, placeholders: Collection[str]) -> list[Example]:
    """The rows below the one that names most of the placeholders. Raises InputError."""
    names = {squeezed(name): name for name in (*_ABOUT_THE_CASE, *placeholders)}
    counts = [len(names.keys() & map(squeezed, cells)) for cells in sheet.rows]
    top = counts.index(max(counts)) if counts else 0
    header = sheet.rows[top] if counts else []
    columns = {names[squeezed(cell)]: at for at, cell in enumerate(header) if squeezed(cell) in names}
    for name in sorted(set(placeholders) - columns.keys()):
        cause = f"no column for the placeholder <{name}>{suggestion(name, header)}"
        raise InputError(f"{file}, sheet {sheet.name}", cause)
    examples = []
    for index, cells in enumerate(sheet.rows[top + 1 :], top + 1):
        for at in columns.values():
            if (index, at) in sheet.problems:
                raise InputError(sheet.place(index, at), sheet.problems[index, at])
        if any(
            (
                values := {name: " ".join(cells[at].splitlines()).strip() for name, at in columns.items()}
            ).values()
        ):
            examples.append(Example(Place(file, sheet.name, index + 1), values))
    return examples
