"""The pytest plugin: the options of `run` as --dsb-* options, the cases as items, and the fixture `dsb`.

Every pytest run loads this module, so it imports the rest only for a run that uses it.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

from dsb_conformance import options as run_options
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.locations import FEATURES

if TYPE_CHECKING:
    from dsb_conformance.checks.context import RunContext
    from dsb_conformance.plugin.fixture import Dsb
    from dsb_conformance.plugin.setup import Setup

_SETUP: "pytest.StashKey[Setup]" = pytest.StashKey()
SUITE = Path(__file__).resolve().with_name("test_features.py")


def pytest_addoption(parser: pytest.Parser) -> None:
    run_options.add_arguments(parser.getgroup("dsb", "DSB conformance").addoption, "--dsb-")


def _collects_suite(config: pytest.Config) -> bool:
    names = [argument.partition("::")[0] for argument in config.args]
    if config.option.pyargs and any(f"{__name__}.{SUITE.stem}.".startswith(f"{name}.") for name in names):
        return True
    paths = [Path(config.invocation_params.dir, name).resolve() for name in names]
    in_checkout = FEATURES / SUITE.name
    return SUITE in paths or (in_checkout.exists() and any(map(in_checkout.is_relative_to, paths)))


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config: pytest.Config) -> int | None:
    """Bad input and a dead target end the run here, before pytest has printed anything."""
    if config.option.help or config.option.version or config.option.markers:
        return None
    if not _collects_suite(config):
        if not (config.option.dsb_features or config.option.dsb_tables):
            return None
        config.args.append(str(SUITE))
    from dsb_conformance.plugin.collection import Collection
    from dsb_conformance.plugin.controller import Controller
    from dsb_conformance.plugin.in_flight import InFlight
    from dsb_conformance.plugin.items import Items
    from dsb_conformance.plugin.setup import Setup

    worker_input = getattr(config, "workerinput", None)
    try:
        setup = Setup(run_options.from_arguments(config.option, "dsb_"), worker_input)
        config.stash[_SETUP] = setup
        config.pluginmanager.register(Collection(setup), "dsb-collection")
        config.pluginmanager.register(Items(setup), "dsb-items")
        if worker_input is not None:
            config.option.allure_report_dir = worker_input["dsb_allure"]
            return None
        config.pluginmanager.register(InFlight(setup), "dsb-in-flight")
        controller = Controller(config, setup)
        config.pluginmanager.register(controller, "dsb-controller")
        return controller.start()
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


@pytest.fixture(scope="session")
def _dsb_context(pytestconfig: pytest.Config) -> Iterator["RunContext"]:
    from dsb_conformance.plugin.fixture import open_context

    setup = pytestconfig.stash.get(_SETUP, None)
    workers = getattr(pytestconfig, "workerinput", {}).get("workercount", 1)
    try:
        options = run_options.from_arguments(pytestconfig.option, "dsb_")
    except InputError as error:
        pytest.exit(f"error: {error}", returncode=2)
    context = open_context(options, setup.client if setup else None, workers)
    yield context
    if not setup:
        context.client.close(finished=True)


@pytest.fixture
def dsb(_dsb_context: "RunContext", request: pytest.FixtureRequest) -> "Dsb":
    """Submits requests to the target of the --dsb-* options, and judges its replies."""
    from dsb_conformance.plugin.fixture import Dsb

    return Dsb(_dsb_context, request.node)


def pytest_terminal_summary(terminalreporter: pytest.TerminalReporter, exitstatus: int) -> None:
    option = terminalreporter.config.option
    if exitstatus == pytest.ExitCode.NO_TESTS_COLLECTED and option.dsb_url and not option.pyargs:
        terminalreporter.write_line("To run the DSB suite itself, add: --pyargs dsb_conformance")
