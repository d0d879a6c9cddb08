"""Underliers given by an identifier or as a proprietary index."""

import re

from dsb_reference.identifiers import isin_is_valid, lei_is_valid, prefix_is_allotted
from dsb_reference.template import Rule
from dsb_reference.terms import ISIN, LEI, PROP, SOURCES, Context, Terms


def unknown_source(block: Terms, context: Context) -> str | None:
    source = block["UnderlierIDSource"]
    return None if source in SOURCES else source


def isin_unlike(pattern: str) -> Rule:
    """A UPI request's schema takes any text for an ISIN, so the pattern is a rule of its own there."""

    def breach(block: Terms, context: Context) -> list[str]:
        return [isin for isin in block[ISIN] if not re.fullmatch(pattern, isin)]

    return breach


def invalid_isin(block: Terms, context: Context) -> bool:
    return not all(isin == "OTHER" or isin_is_valid(isin) for isin in block[ISIN])


def unallotted_prefix(block: Terms, context: Context) -> bool:
    return not all(isin == "OTHER" or prefix_is_allotted(isin) for isin in block[ISIN])


def invalid_lei(block: Terms, context: Context) -> bool:
    return not all(lei == "OTHER" or lei_is_valid(lei) for lei in block[LEI])


def unregistered_for(asset_class: str) -> Rule:
    def breach(block: Terms, context: Context) -> bool:
        registers = context.codes.proprietary_indices
        own, shared = registers.get(asset_class, ()), registers.get("Other", ())
        return not all(index in own or index in shared for index in block[PROP])

    return breach
