"""A conformance suite for the DSB's OTC ISIN and UPI rules. The names below are its Python API."""

from importlib import import_module
from typing import TYPE_CHECKING

from dsb_conformance.model.errors import InputError

if TYPE_CHECKING:
    from dsb_conformance.offline.deriver import Deriver, Envelope, Explanation, derive

__all__ = ["Deriver", "Envelope", "Explanation", "InputError", "derive"]


def __getattr__(name: str) -> object:
    """Load the reference only when it is asked for, so that the command starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("dsb_conformance.offline.deriver"), name)
