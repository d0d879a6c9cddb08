"""Where pytest finds the suite. The plugin puts the scenarios in the place of the test below."""

import pytest

from dsb_conformance.steps.records import *  # noqa: F403
from dsb_conformance.steps.relations import *  # noqa: F403
from dsb_conformance.steps.requests import *  # noqa: F403


def test_dsb_features() -> None:
    pytest.fail("The suite did not start. Run it as `pytest --pyargs dsb_conformance`.", pytrace=False)
