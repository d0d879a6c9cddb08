"""The other records that some requests refer to: a swaption's swap, and the two forwards of an FX swap."""

import re
import tomllib
from typing import NamedTuple

from dsb_conformance.model.locations import FIXTURES


class Referent(NamedTuple):
    role: str
    template: str
    setting: str
    given: tuple[tuple[str, str], ...]
    """The attributes in which it differs from its template's fixture."""


BY_PRODUCT = {
    product: {
        role: Referent(role, one["template"], one["setting"], tuple(one.get("given", {}).items()))
        for role, one in roles.items()
    }
    for product, roles in tomllib.loads((FIXTURES / "referents.toml").read_text(encoding="utf-8")).items()
}
ALL = tuple(one for roles in BY_PRODUCT.values() for one in roles.values())
ROLES = tuple(dict.fromkeys(one.role for one in ALL))
PLACEHOLDERS = tuple(f"<{role}{level}>" for role in ROLES for level in ("", " UPI"))
PLACEHOLDER = re.compile(f"<({'|'.join(ROLES)})( UPI)?>")


def refers(template: str) -> bool:
    return template.removesuffix(".UPI") in BY_PRODUCT


def usual(role: str, template: str) -> Referent:
    """That of the template's own product, else the first in its asset class, else the first of all."""
    product, asset_class = template.removesuffix(".UPI"), template.partition(".")[0] + "."
    having = [name for name, roles in BY_PRODUCT.items() if role in roles]
    nearest = min(having, key=lambda name: (name != product, not name.startswith(asset_class)))
    return BY_PRODUCT[nearest][role]
