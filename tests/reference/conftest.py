import json
from dataclasses import replace
from functools import cache

import pytest

from dsb_reference.codes import CODESETS, Codes
from dsb_reference.editions import EDITIONS
from dsb_reference.engine import Engine


@pytest.fixture(scope="session")
def engine_of():
    return cache(Engine)


@pytest.fixture(scope="session")
def engine(engine_of):
    return engine_of("2025-05")


@pytest.fixture(scope="session", params=list(EDITIONS))
def edition(request):
    return request.param


@pytest.fixture(scope="session")
def products(shared):
    """The folder of an edition's published schemas."""
    return lambda edition: shared / "definitions" / edition / "PROD" / "OTC-Products"


@pytest.fixture(scope="session")
def full_engine_of(products):
    @cache
    def build(edition):
        lists = {
            field: tuple(json.loads((products(edition) / "codesets" / f"{stem}.json").read_bytes())["enum"])
            for field, stem in CODESETS.items()
        }
        return Engine(edition, replace(Codes.builtin(edition), **lists, full_codesets=True))

    return build
