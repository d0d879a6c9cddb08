"""`run`: the features under pytest, with a verdict in place of pytest's own output."""

import gc
import os
import re
import signal
import sys
from argparse import ArgumentParser, Namespace
from contextlib import redirect_stdout
from pathlib import Path

from dsb_conformance import options

_USAGE_ERROR = 4
_UNUSED_PLUGINS = (
    *("doctest", "legacypath", "logging", "monkeypatch", "recwarn"),
    *("subtests", "threadexception", "unraisableexception"),
)
_WANTS_PYTEST_OUTPUT = re.compile(r"-v+|--verbose|--co|--collect-only|-h|--help|-s|--pdb|--durations.*")


def add_arguments(parser: ArgumentParser) -> None:
    options.add_arguments(parser.add_argument)
    parser.add_argument("pytest_arguments", nargs="*", metavar="-- PYTEST ARGS", help="such as -n 2, or -v")


def main(arguments: Namespace) -> int:
    chosen = options.from_arguments(arguments)
    if chosen.out is None:
        arguments.out = "reports"
    import pytest

    from dsb_conformance.plugin import SUITE
    from dsb_conformance.plugin.controller import Command

    theirs = arguments.pytest_arguments
    # The run depends on no configuration or plugin that happens to lie about.
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    for variable in ("PYTEST_ADDOPTS", "PYTEST_PLUGINS"):
        os.environ.pop(variable, None)
    plugins = ["pytest-bdd", "allure_pytest", "xdist", "dsb_conformance.plugin", "no:cacheprovider"]
    # pytest-bdd searches every fixture for each step, and these bring many that the suite does not use.
    plugins += [f"no:{name}" for name in _UNUSED_PLUGINS]
    # The cases live as long as the process, so collecting cycles often would only walk over them.
    gc.set_threshold(200_000)
    words = [
        str(SUITE),
        *("-c", os.devnull, f"--rootdir={SUITE.parent}", "--noconftest", "--import-mode=importlib"),
        *("--assert=plain", "-W", "ignore::pytest.PytestAssertRewriteWarning"),
        *(word for plugin in plugins for word in ("-p", plugin)),
        # Such a run is one long item, which shows its progress and may read standard input.
        *(["--capture=no"] if chosen.traffic else []),
        *options.to_pytest_arguments(arguments),
        *theirs,
    ]
    # A CI job is cancelled with SIGTERM, and should keep its results as after Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if any(map(_WANTS_PYTEST_OUTPUT.fullmatch, theirs)):
        code = pytest.main(words)
    else:
        command = Command(sys.stdout)
        with Path(os.devnull).open("w", encoding="utf-8") as nowhere, redirect_stdout(nowhere):
            code = pytest.main([*words, "-qq", "--no-summary"], plugins=[command])
    return 2 if code == _USAGE_ERROR else int(code)
