from dataclasses import replace
from functools import cache

import pytest

from dsb_conformance.reference import open_codes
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
def full_engine_of(products, shared):
    @cache
    def build(edition):
        # The record schemas of Rates take only the listed ISO names.
        names = open_codes(edition, reference_data=shared / "reference-data").iso_names
        return Engine(edition, replace(open_codes(edition, products(edition)), iso_names=names))

    return build
