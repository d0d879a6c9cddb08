"""The reference engine and service, opened with the code lists that the user named."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_reference.codes import CODESETS, Codes
from dsb_reference.engine import Engine

if TYPE_CHECKING:
    from dsb_reference.service.api import Api
    from dsb_reference.service.fix_server import Acceptor
    from dsb_reference.service.gate import Gate

Location = Path | str | None


def open_codes(edition: str, definitions: Location = None, reference_data: Location = None) -> Codes:
    """Codesets replace the built-in lists; reference data adds to them."""
    if edition not in EDITIONS:
        raise InputError("edition", f"{edition!r} is none of {', '.join(EDITIONS)}")
    codes = Codes.builtin(edition)
    if definitions is not None:
        from dsb_conformance.files.definitions import products_folder, read_codeset

        products = products_folder(definitions, edition)
        lists = {name: read_codeset(products, stem) for name, stem in CODESETS.items()}
        codes = replace(codes, full_codesets=True, **lists)  # type: ignore[arg-type]
    if reference_data is not None:
        from dsb_conformance.files.reference_data import read_reference_data

        data = read_reference_data(reference_data)
        indices = dict(codes.proprietary_indices)
        for asset_class, names in data.proprietary_indices.items():
            indices[asset_class] = frozenset(names).union(indices.get(asset_class, ()))
        codes = replace(
            codes,
            proprietary_indices=indices,
            iso_names={**codes.iso_names, **data.iso_names},
            index_isins={**codes.index_isins, **data.index_isins},
            full_reference_data=bool(data.proprietary_indices),
        )
    return codes


def open_engine(
    edition: str = DEFAULT_EDITION, definitions: Location = None, reference_data: Location = None
) -> Engine:
    return Engine(edition, open_codes(edition, definitions, reference_data))


def open_api(
    edition: str = DEFAULT_EDITION,
    definitions: Location = None,
    reference_data: Location = None,
    db: Location = None,
    fault: str | None = None,
) -> "Api":
    from dsb_reference.service.api import Api
    from dsb_reference.service.store import Store

    codes = open_codes(edition, definitions, reference_data)
    path = None if db is None else Path(db)
    if fault is None:
        with store_errors(db):
            return Api(Engine(edition, codes), Store(path))

    from difflib import get_close_matches

    from dsb_conformance import faults

    if fault not in faults.FAULTS:
        advice = "".join(f"did you mean {name}? " for name in get_close_matches(fault, faults.FAULTS, n=1))
        raise InputError("--fault", f"no fault is named {fault!r}; {advice}`serve --fault list` names them")
    try:
        with store_errors(db):
            return faults.open_api(fault, edition, codes, Store(path))
    except faults.OtherEdition as error:
        raise InputError("--fault", str(error)) from None


def open_acceptor(api: "Api", gate: "Gate", log: Callable[[str], object] | None = None) -> "Acceptor":
    """The FIX side of a service. One with a seeded fault names its own."""
    from dsb_reference.service.fix_server import Acceptor

    kind: type[Acceptor] = getattr(api, "acceptor_type", None) or Acceptor
    return kind(api, gate, log)


@contextmanager
def store_errors(db: Location) -> Iterator[None]:
    from dsb_reference.service.store import StoreError

    try:
        yield
    except StoreError as error:
        raise InputError(str(db), str(error)) from None
