"""A clone of the DSB's Product-Definitions: its schemas and codesets."""

import json
from pathlib import Path
from typing import Any

from dsb_conformance.files.text import read_text
from dsb_conformance.model.errors import InputError

_WAYS_IN = ("PROD/OTC-Products", "OTC-Products", ".")


def products_folder(definitions: Path | str, edition: str | None = None) -> Path:
    """The OTC-Products folder of a clone, or of the clone named after the edition in a folder of clones."""
    top = Path(definitions)
    if not top.is_dir():
        raise InputError(str(top), "is not a folder" if top.exists() else "no such folder")
    for clone in (top / (edition or ""), top):
        for way in _WAYS_IN:
            if (clone / way / "codesets").is_dir():
                return clone / way
    raise InputError(
        str(top), "has no PROD/OTC-Products/codesets; name a clone of github.com/ANNA-DSB/Product-Definitions"
    )


def read_schema(path: Path) -> dict[str, Any]:
    try:
        schema = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}", f"is not JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        raise InputError(str(path), "is nested too deeply, or holds a number that is too long") from None
    if not isinstance(schema, dict):
        raise InputError(str(path), "is not a JSON Schema")
    return schema


def read_codeset(products: Path, stem: str) -> tuple[str, ...]:
    path = products / "codesets" / f"{stem}.json"
    codes = read_schema(path).get("enum")
    if not isinstance(codes, list) or not codes or not all(isinstance(code, str) for code in codes):
        raise InputError(str(path), 'is not a codeset: it needs "enum", a list of texts')
    return tuple(dict.fromkeys(codes))
