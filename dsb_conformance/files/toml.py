"""TOML files that people type, with errors that say what to change."""

import re
import tomllib
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any

from dsb_conformance.files.text import read_text
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import squeezed, suggestion


def read_toml(file: Path) -> dict[str, Any]:
    # Text that was copied from a web page brings no-break spaces with it.
    text = read_text(file).replace("\xa0", " ")
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise InputError(str(file), "a value is nested too deeply") from None
    except ValueError as error:
        found = re.fullmatch(r"(.*) \(at line (\d+), column \d+\)", str(error))
        if not found:
            raise InputError(str(file), f"not TOML: {error}") from None
        line = text.split("\n")[int(found[2]) - 1]
        hint = "; put backslashes in 'single quotes'" if "\\" in line else ""
        if found[1] == "Invalid value":
            hint = '; text goes in straight "quotes", and true and false in small letters'
        hint = invisible(line.replace("\t", " ")) or hint
        raise InputError(f"{file}, line {found[2]}", f"not TOML: {found[1]}{hint}") from None


def check_format(document: dict[str, Any], file: Path, known: int, *, required: bool) -> None:
    """Before any other key is looked at, since a later format may have new ones."""
    version = next((value for key, value in document.items() if squeezed(key) == "format"), None)
    if version is None and required:
        raise InputError(str(file), f"the file must begin with `format = {known}`")
    if version is not None and str(version) != str(known):
        raise InputError(f"{file}, format", f"this release reads format {known}, not {version!r}")


def entries(
    table: object, known: Collection[str], prefix: str, advice: Mapping[str, str] | None = None
) -> Iterator[tuple[str, Any, str]]:
    """Each key in its proper spelling, with its value and its place. `advice` is for stray keys."""
    if not isinstance(table, dict):
        raise InputError(prefix.rstrip("."), "must be a table: a [heading] with keys under it")
    names = {squeezed(name): name for name in known}
    told = {squeezed(name): f"; {text}" for name, text in (advice or {}).items()}
    seen = set()
    for key, value in table.items():
        name = names.get(squeezed(key))
        if name is None:
            ending = told.get(squeezed(key)) or suggestion(key, known) or f"; the keys are {', '.join(known)}"
            raise InputError(prefix + (key if key.isprintable() else repr(key)), f"unknown key{ending}")
        if name in seen:
            raise InputError(prefix + name, "is given twice")
        seen.add(name)
        yield name, value, prefix + name


def invisible(text: str) -> str:
    odd = next((each for each in text if not each.isprintable()), None)
    return f"; take out the invisible character U+{ord(odd):04X}" if odd else ""
