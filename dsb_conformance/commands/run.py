"""`run`: the features under pytest, with a verdict in place of pytest's own output."""

import os
import re
import signal
from argparse import ArgumentParser, Namespace

from dsb_conformance import options
from dsb_conformance.model.locations import FEATURES

_USAGE_ERROR = 4


def add_arguments(parser: ArgumentParser) -> None:
    options.add_arguments(parser.add_argument)
    parser.add_argument("pytest_arguments", nargs="*", metavar="-- PYTEST ARGS", help="such as -n 2, or -v")


def main(arguments: Namespace) -> int:
    if options.from_arguments(arguments).out is None:
        arguments.out = "reports"
    import pytest

    from dsb_conformance.plugin.controller import COMMAND

    theirs = arguments.pytest_arguments
    wants_pytest_output = any(
        re.fullmatch(r"-v+|--verbose|--co|--collect-only|-h|--help", word) for word in theirs
    )
    quiet = ["-qq", "--no-summary", "-o", "console_output_style=classic"]
    # The run depends on no configuration or plugin that happens to lie about.
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    for variable in ("PYTEST_ADDOPTS", "PYTEST_PLUGINS"):
        os.environ.pop(variable, None)
    plugins = ["pytest-bdd", "allure_pytest", "xdist", "dsb_conformance.plugin", "no:cacheprovider"]
    words = [
        str(FEATURES / "test_features.py"),
        *("-c", os.devnull, f"--rootdir={FEATURES.parent}", "--noconftest", "--import-mode=importlib"),
        *("--assert=plain", "-W", "ignore::pytest.PytestAssertRewriteWarning"),
        *(word for plugin in plugins for word in ("-p", plugin)),
        *([] if wants_pytest_output else quiet),
        *options.to_pytest_arguments(arguments),
        *theirs,
    ]
    # A CI job is cancelled with SIGTERM, and should keep its results as after Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    code = int(pytest.main(words, plugins=[type("Command", (), {"__name__": COMMAND})()]))
    return 2 if code == _USAGE_ERROR else code
