"""The declarations of all templates. docs/extending.md says how to add one."""

from collections.abc import Callable, Iterable, Iterator, MutableMapping
from dataclasses import replace
from importlib import import_module
from threading import Lock

from dsb_reference.editions import Edition
from dsb_reference.template import Template
from dsb_reference.templates import commodities, multi_asset, swaption

Family = Callable[[Edition], Iterable[Template]]

FAMILIES = (commodities.declare, swaption.declare, multi_asset.declare)
# The modules of the asset classes that are declared only when something asks for one of their templates.
ON_DEMAND = {"Rates": "rates", "Foreign_Exchange": "foreign_exchange"}


def declare(edition: Edition) -> list[Template]:
    return list(Templates(edition).values())


class Templates(MutableMapping[str, Template]):
    """An edition's templates, by name. It may be shared between threads."""

    def __init__(self, edition: Edition) -> None:
        self._edition = edition
        self._declared: dict[str, Template] = {}
        self._waiting = dict(ON_DEMAND)
        self._lock = Lock()
        for family in FAMILIES:
            self._declared |= self._of(family)

    def _of(self, family: Family) -> dict[str, Template]:
        versions = self._edition.versions
        return {
            one.name: replace(one, version=versions[one.name]) if one.name in versions else one
            for one in family(self._edition)
        }

    def _with(self, *asset_classes: str) -> dict[str, Template]:
        with self._lock:
            for asset_class in asset_classes:
                if module := self._waiting.pop(asset_class, None):
                    self._declared |= self._of(import_module(f"{__name__}.{module}").declare)
        return self._declared

    def of_class(self, asset_class: str = "") -> list[Template]:
        """Those of a class that is declared on demand, or else all the others."""
        wanted = asset_class if asset_class in ON_DEMAND else None
        classes = ((one, one.header["AssetClass"]) for one in self._with(asset_class).values())
        return [one for one, name in classes if (name if name in ON_DEMAND else None) == wanted]

    def __getitem__(self, name: str) -> Template:
        try:
            return self._declared[name]
        except KeyError:
            return self._with(name.partition(".")[0])[name]

    def __setitem__(self, name: str, template: Template) -> None:
        self._with(name.partition(".")[0])[name] = template

    def __delitem__(self, name: str) -> None:
        del self._with(name.partition(".")[0])[name]

    def __iter__(self) -> Iterator[str]:
        # The order must not hang on which class was asked for first.
        order = {asset_class: place for place, asset_class in enumerate(ON_DEMAND, 1)}
        return iter(sorted(self._with(*ON_DEMAND), key=lambda name: order.get(name.partition(".")[0], 0)))

    def __len__(self) -> int:
        return len(self._with(*ON_DEMAND))
