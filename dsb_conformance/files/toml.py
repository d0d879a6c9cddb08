"""TOML files that people type, with errors that say what to change."""

import re
import tomllib
from pathlib import Path
from typing import Any

from dsb_conformance.errors import InputError
from dsb_conformance.files.text import read_text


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


def invisible(text: str) -> str:
    odd = next((each for each in text if not each.isprintable()), None)
    return f"; take out the invisible character U+{ord(odd):04X}" if odd else ""
