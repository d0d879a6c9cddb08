"""Whatever the release offered is still offered, with the same meaning. More may be added."""

import json
from importlib.resources import files
from pathlib import Path

import httpx
import pytest

from tests.release import surface
from tests.support.serve import serve

RECORD = Path(__file__).parent / "0.1.0"


def released(name):
    text = (RECORD / name).read_text()
    return json.loads(text) if name.endswith(".json") else text.split()


CASES = released("cases.txt")


def cases_on(lines):
    runs = (run.split("-") for run in lines.split())
    return {case for run in runs for case in CASES[int(run[0]) - 1 : int(run[-1])]}


def test_commands_take_their_arguments_with_the_same_defaults():
    today, before = surface.arguments(), released("arguments.json")
    for name, was in before.items():
        assert name in today
        assert today[name] | {"choices": was["choices"]} == was, name
        assert not today[name]["choices"] or set(was["choices"]) <= set(today[name]["choices"]), name
    commands = {name.removesuffix(" --help") for name in before if name.endswith(" --help")}
    required = {name for name in today.keys() - before.keys() if today[name]["required"]}
    assert {name for name in required if name.split(" -")[0].split(" argument")[0] in commands} == set()


def test_a_run_has_the_same_defaults():
    assert released("run-defaults.json").items() - surface.run_defaults().items() == set()


def test_pytest_takes_its_options():
    assert released("pytest-options.json").items() - surface.pytest_options().items() == set()


def test_rule_ids_are_kept():
    assert set(released("rules.txt")) - set(surface.rules()) == set()


def test_fault_names_are_kept():
    assert set(released("faults.txt")) - set(surface.faults()) == set()


@pytest.mark.parametrize("edition", released("editions.json"))
def test_case_ids_are_kept_in_their_editions(edition):
    assert set(surface.cases(edition)).intersection(CASES) == cases_on(released("editions.json")[edition])


def test_each_selector_takes_the_same_released_cases():
    """Every case that it took is tried, and one in 25 of the others: all of them would take ten seconds."""
    changed = {}
    for selector, lines in released("selectors.json").items():
        was = cases_on(lines)
        now = surface.selected(selector, was.union(CASES[::25]))
        if was != now:
            changed[selector] = {"lost": sorted(was - now), "gained": sorted(now - was)}
    assert changed == {}


def test_the_service_has_its_routes():
    with serve() as url:
        today = surface.routes(url)
        assert httpx.get(url.removesuffix("api"), trust_env=False).status_code == 200
    for route, parameters in released("routes.json").items():
        assert set(parameters) <= set(today[route]), route


@pytest.mark.parametrize(("name", "was"), released("imports.json").items())
def test_public_names_are_imported_and_called_as_before(name, was):
    def positional(shape):
        return [part for part in shape if part.startswith("POSITIONAL")]

    today = surface.shape(name)
    assert set(was) <= set(today)
    assert positional(today)[: len(positional(was))] == positional(was)
    added = set(today) - set(was)
    assert [part for part in added if part.startswith(("POSITIONAL", "KEYWORD")) and "=" not in part] == []


def test_the_schema_of_the_report_is_where_the_manual_said():
    assert (
        "verdict"
        in json.loads((files("dsb_conformance.reports") / "report.schema.json").read_text())["required"]
    )
