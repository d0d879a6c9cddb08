"""The pytest plugin: the options of `run` as --dsb-* options, and the features' rows as items."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import pytest

from dsb_conformance import options as run_options
from dsb_conformance.errors import InputError
from dsb_conformance.locations import FEATURES

F = TypeVar("F", bound=Callable[..., object])


def pytest_addoption(parser: pytest.Parser) -> None:
    run_options.add_arguments(parser.getgroup("dsb", "DSB conformance").addoption, "--dsb-")


def _collects_features(config: pytest.Config) -> bool:
    paths = [
        Path(config.invocation_params.dir, argument.partition("::")[0]).resolve() for argument in config.args
    ]
    return any(FEATURES.is_relative_to(path) or path.is_relative_to(FEATURES) for path in paths)


@pytest.hookimpl(tryfirst=True)
def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "creates: a case that creates records")
    config.addinivalue_line("markers", "property: a case that generates its requests")
    if config.option.help or not _collects_features(config):
        return
    from dsb_conformance.plugin.controller import Controller
    from dsb_conformance.plugin.items import Items
    from dsb_conformance.plugin.setup import Setup

    try:
        options = run_options.from_arguments(config.option, "dsb_")
        worker_input = getattr(config, "workerinput", None)
        setup = Setup(options, worker_input)
    except InputError as error:
        pytest.exit(f"error: {error}", returncode=2)
    config.pluginmanager.register(Items(setup), "dsb-items")
    if worker_input is None:
        if options.out and not config.option.allure_report_dir and not config.option.collectonly:
            config.option.allure_report_dir = str(setup.empty_allure_folder())
        config.pluginmanager.register(Controller(config, setup), "dsb-controller")


@pytest.hookimpl(tryfirst=True)
def pytest_bdd_apply_tag(tag: str, function: F) -> F:
    """Tags are read with the features; as marks, pytest would want each one declared."""
    return function
