"""The pytest plugin: the options of `run` as --dsb-* options, and the features' rows as items."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import pytest

from dsb_conformance import options as run_options
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.locations import FEATURES

F = TypeVar("F", bound=Callable[..., object])


def pytest_addoption(parser: pytest.Parser) -> None:
    run_options.add_arguments(parser.getgroup("dsb", "DSB conformance").addoption, "--dsb-")


def _collects_features(config: pytest.Config) -> bool:
    paths = [
        Path(config.invocation_params.dir, argument.partition("::")[0]).resolve() for argument in config.args
    ]
    return any(FEATURES.is_relative_to(path) or path.is_relative_to(FEATURES) for path in paths)


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config: pytest.Config) -> int | None:
    """Bad input and a dead target end the run here, before pytest has printed anything."""
    if config.option.help or config.option.version or config.option.markers or not _collects_features(config):
        return None
    from dsb_conformance.plugin.controller import Controller
    from dsb_conformance.plugin.in_flight import InFlight
    from dsb_conformance.plugin.items import Items
    from dsb_conformance.plugin.setup import Setup

    worker_input = getattr(config, "workerinput", None)
    try:
        setup = Setup(run_options.from_arguments(config.option, "dsb_"), worker_input)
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


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "creates: a case that creates records")
    config.addinivalue_line("markers", "property: a case that generates its requests")


@pytest.hookimpl(tryfirst=True)
def pytest_bdd_apply_tag(tag: str, function: F) -> F:
    """Tags are read with the features; as marks, pytest would want each one declared."""
    return function
