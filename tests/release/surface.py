"""What programs may rely on, read from whichever version of the product is on the import path.

Run as a script at a release, it writes the record that later versions are held to:

    python -m tests.release.surface tests/release/0.1.0
"""

import inspect
import json
import re
import subprocess
import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from functools import cache
from itertools import groupby
from pathlib import Path
from pkgutil import resolve_name
from tempfile import TemporaryDirectory
from typing import is_typeddict
from unittest import mock

import httpx

from dsb_conformance import cli, options
from dsb_conformance.cases import selection, suite
from dsb_conformance.model import locations
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.tables import catalogue
from tests.support.serve import serve

PUBLIC = (
    *(f"dsb_conformance:{name}" for name in ("derive", "Envelope", "Explanation", "InputError")),
    *(f"dsb_conformance:Deriver{name}" for name in ("", ".derive", ".derive_file", ".close", ".__enter__")),
    *(f"dsb_conformance.targets:{name}" for name in ("Refused", "NotOffered")),
)
# What the release's guide to adding a template imports.
DECLARING = (
    "dsb_reference.derivation.names:expiry",
    "dsb_reference.derivation.names:joined",
    "dsb_reference.fields:Field",
    "dsb_reference.template:Derivation",
    "dsb_reference.templates:FAMILIES",
    "dsb_reference.templates.commodities:BLANK_LEVELS",
    *(f"dsb_reference.templates.commodity_fields:{name}" for name in ("MARKET", "RATE", "product")),
    *(
        f"dsb_reference.templates.commodity_kinds:{name}"
        for name in ("ASSET_TYPE", "SWAP", "Level", "Names", "both_levels")
    ),
    "dsb_reference.templates.common:underlier_id",
)
GLOBS = ("*", "ID-*", "COM-?-0[1-3]*", "*w", "Commodities.*", "*.UPI", "other.*.non_standard", "DSB-1609/*")


@cache
def _cases_by_id():
    return {case.info.id: case for case in suite.load().cases}


def selected(selector, ids):
    """Those of these cases that `--only SELECTOR` takes, in any edition."""
    chosen = selection.Selection(only=(selector,))
    return {one for one in ids if not chosen.leaves_out(_cases_by_id()[one])}


def cases(edition):
    return [case.info.id for case in suite.load().of_edition(edition)]


def rules():
    return list(catalogue.rules())


def run_defaults():
    """Those of `run` are settled after parsing, as a settings file may give them."""
    settled = options.from_arguments(Namespace())
    names = (option.attribute for option in options.OPTIONS if option.name != "settings")
    return {name: repr(getattr(settled, name)) for name in names}


def _output(*words, folder=locations.ROOT):
    done = subprocess.run([sys.executable, "-m", *words], capture_output=True, text=True, cwd=folder)
    assert done.returncode == 0, done.stderr
    return done.stdout


def faults():
    return [line.split()[0] for line in _output("dsb_conformance", "serve", "--fault", "list").splitlines()]


def pytest_options():
    """Each with whether it takes a value, in a project whose conftest.py names the plugin."""
    with TemporaryDirectory() as folder:
        Path(folder, "conftest.py").write_text('pytest_plugins = ["dsb_conformance.plugin"]\n')
        usage = _output("pytest", "-p", "no:schemathesis", "--help", folder=folder)
    listed = re.findall(r"^  (--dsb-[a-z-]+)(=?)", usage, re.MULTILINE)
    return {name: bool(equals) for name, equals in listed}


def _arguments(parser, command):
    """argparse has no public way to list what a parser takes."""
    places = iter(range(1, 100))
    for action in parser._actions:
        if isinstance(action.choices, dict):
            for name, inner in action.choices.items():
                yield from _arguments(inner, f"{command} {name}".strip())
            continue
        for name in action.option_strings or [f"argument {next(places)}"]:
            yield (
                f"{command} {name}".strip(),
                {
                    "values": action.nargs,
                    "repeats": type(action).__name__ == "_AppendAction",
                    "required": bool(action.required and action.nargs != "*"),
                    "default": str(action.default).replace(str(locations.ROOT), "."),
                    "choices": list(action.choices or ()),
                },
            )


def arguments():
    found = {}
    for command in cli.COMMANDS:
        stop = mock.patch.object(ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit)
        with stop as parse, suppress(SystemExit):
            cli.main([command])
        found |= _arguments(parse.call_args.args[0], "")
    return found


def routes(url):
    """The parameters of each call that the service describes."""
    paths = httpx.get(url.removesuffix("/api") + "/openapi.json", trust_env=False).json()["paths"]
    return {
        f"{method.upper()} {path}": [parameter["name"] for parameter in call.get("parameters", ())]
        for path, calls in paths.items()
        for method, call in calls.items()
    }


def shape(name):
    """A function's parameters, a dict's keys, or an exception's bases. A constant only has to exist."""
    thing = resolve_name(name)
    if not callable(thing):
        return []
    if is_typeddict(thing):
        return list(thing.__annotations__)
    if isinstance(thing, type) and issubclass(thing, Exception):
        return [base.__name__ for base in thing.__mro__[1:] if base.__module__ == "builtins"]
    parameters = inspect.signature(thing).parameters.values()
    shown = (f"{one.kind.name} {one.replace(annotation=one.empty)}" for one in parameters)
    return [re.sub(r"=.* at 0x.*", "=<object>", one) for one in shown]


def _selectors():
    names = set()
    for case in suite.load().cases:
        info = case.info
        names |= {info.template, info.template.removesuffix(".UPI"), info.document, *case.rules}
        names |= {re.sub("[a-z]+$", "", rule) for rule in case.rules}
        if info.place.sheet:
            names.add(f"{info.document}/{info.place.sheet}")
    return [*sorted(names - {""}), *GLOBS, *(case.info.id for case in suite.load().cases[::400])]


def _lines(ids, chosen):
    """Such as "3-7 12": the lines of cases.txt that hold the chosen ids."""
    numbers = [number for number, one in enumerate(ids, 1) if one in chosen]
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return " ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def record(folder):
    # Neighbours in this order answer to the same selectors, which keeps the runs of lines few.
    ordered = sorted(suite.load().cases, key=lambda case: (case.info.document, case.info.template))
    ids = [case.info.id for case in ordered]
    with serve() as url:
        parts = {"routes": routes(url)}
    parts |= {
        "arguments": arguments(),
        "run-defaults": run_defaults(),
        "pytest-options": pytest_options(),
        "imports": {name: shape(name) for name in (*PUBLIC, *DECLARING)},
        "editions": {edition: _lines(ids, set(cases(edition))) for edition in EDITIONS},
        "selectors": {selector: _lines(ids, selected(selector, ids)) for selector in _selectors()},
    }
    folder.mkdir()
    for name, part in parts.items():
        entries = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in part.items())
        (folder / f"{name}.json").write_text("{\n" + ",\n".join(entries) + "\n}\n")
    for name, names in {"cases": ids, "rules": rules(), "faults": faults()}.items():
        (folder / f"{name}.txt").write_text("\n".join([*names, ""]))


if __name__ == "__main__":
    record(Path(sys.argv[1]))
