"""A reader sees the old report or the new one, never half of one."""

import os
from contextlib import suppress
from pathlib import Path

from dsb_conformance.errors import InputError


def write_atomically(path: Path, content: bytes) -> None:
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content)
        draft.replace(path)
    except OSError as error:
        cause = f"{path.parent} is not a folder" if path.parent.is_file() else error.strerror
        raise InputError(str(path), f"cannot write the report: {cause}") from None
    finally:
        with suppress(OSError):
            draft.unlink()
