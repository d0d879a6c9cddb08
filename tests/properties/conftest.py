import pytest

from dsb_conformance.options import Options
from dsb_conformance.scenarios import direct, suite
from dsb_conformance.scenarios.trial import Bench
from dsb_conformance.targets import Client


@pytest.fixture(scope="session")
def properties():
    cases = [case for case in suite.load().cases if case.is_property]
    return {case.info.id.removeprefix("property-"): case for case in cases}


@pytest.fixture
def attempt(properties):
    """Runs one property on a target, and gives its trial."""

    def run(name, target, *, read_only=False, **options):
        options = Options(**options)
        client = Client(target, options)
        client.may_create = not read_only
        return direct.try_case(properties[name], Bench(options, client))

    return run
