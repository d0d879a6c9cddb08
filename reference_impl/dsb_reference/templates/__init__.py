"""The declarations of all templates. docs/extending.md says how to add one."""

from dataclasses import replace

from dsb_reference.editions import Edition
from dsb_reference.template import Template
from dsb_reference.templates import commodities, multi_asset, swaption

FAMILIES = (commodities.declare, swaption.declare, multi_asset.declare)


def declare(edition: Edition) -> list[Template]:
    templates = [template for family in FAMILIES for template in family(edition)]
    return [replace(one, version=edition.versions.get(one.name, one.version)) for one in templates]
