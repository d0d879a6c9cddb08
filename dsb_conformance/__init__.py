"""A conformance suite for the DSB's OTC ISIN and UPI rules. The names below are its Python API."""

from importlib import import_module
from typing import TYPE_CHECKING

from dsb_conformance.model.errors import InputError

if TYPE_CHECKING:
    from dsb_conformance.offline.deriver import Deriver, Envelope, Explanation, derive
    from dsb_conformance.plugin.fixture import Dsb, JudgedReply

__all__ = ["Deriver", "Dsb", "Envelope", "Explanation", "InputError", "JudgedReply", "derive"]


def __getattr__(name: str) -> object:
    """Load the reference only when it is asked for, so that the command starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = "plugin.fixture" if name in ("Dsb", "JudgedReply") else "offline.deriver"
    return getattr(import_module(f"{__name__}.{module}"), name)
