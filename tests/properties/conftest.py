import pytest

from dsb_conformance.cases import suite
from dsb_conformance.checks.context import RunContext
from dsb_conformance.planning import direct
from dsb_conformance.targets import Client
from tests.support.trials import options_of


@pytest.fixture(scope="session")
def properties():
    cases = [case for case in suite.load().cases if case.is_property]
    return {case.info.id.removeprefix("property-"): case for case in cases}


@pytest.fixture
def attempt(properties):
    """Runs one property on a target, and gives its case_run."""

    def run(name, target, *, read_only=False, **options):
        options = options_of(options)
        client = Client(target, options)
        client.may_create = not read_only
        return direct.try_case(properties[name], RunContext(options, client))

    return run
