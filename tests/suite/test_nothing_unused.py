"""No sheet, row, catalogued rule, erratum, fixture or step goes unused."""

import re
from dataclasses import replace

import pytest

from dsb_conformance.cases import suite
from dsb_conformance.model import fixtures, locations
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.options import StandIns
from dsb_conformance.planning import direct
from dsb_conformance.tables import catalogue, catalogue_page
from dsb_conformance.tables.cases import read_table
from dsb_conformance.tables.text_form import export
from dsb_reference.codes import Codes
from dsb_reference.engine import Engine
from dsb_reference.service.api import Api
from dsb_reference.service.store import Store
from tests.support.trials import Altered, findings, run

CASES = suite.load().cases


@pytest.fixture(scope="module")
def results():
    """Of every edition, on a reference that knows two named indices."""
    found = []
    for edition in EDITIONS:
        codes = replace(Codes.builtin(edition), commodity_indices=("INDEX-1", "INDEX-2", "OTHER"))
        target = Altered(Api(Engine(edition, codes), Store(None)))
        found += run(
            target, edition=edition, strict=True, offers=("*",), stand_ins=StandIns("INDEX-1", "INDEX-2")
        )
    return found


def test_the_reference_passes_each_edition_strictly(results):
    assert [(f.rule, f.subject, f.expected, f.actual) for f in findings(results)] == []


def test_each_row_of_each_sheet_is_run_and_checks_its_own_rule(results):
    ran = {
        result.case.id for result in results if result.passed.get(result.case.rule) and not result.left_out
    }
    workbooks = [path for path in locations.workbooks() if path.stem != catalogue.WORKBOOK]
    rows = {case.info.id for path in workbooks for case in read_table(path, own=True).sound_cases()}
    assert rows
    assert rows - ran == set()


def test_each_expected_value_is_judged(results):
    judged = {result.case.id: result.actual for result in results}
    expected = [(case.info.id, ".".join(e.path)) for case in CASES if case.row for e in case.row.expectations]
    assert [(case, path) for case, path in expected if path not in judged[case]] == []


def test_each_rule_is_named_by_a_case_and_judged(results):
    assert catalogue.rules().keys() - {rule for case in CASES for rule in case.rules} == set()
    # REC-02 needs the DSB's own files: see test_published_schemas.
    assert catalogue.rules().keys() - {rule for result in results for rule in result.passed} == {"REC-02"}


def test_each_erratum_is_applied_by_a_row():
    assert (
        catalogue.errata().keys() - {name for case in CASES if case.row for name in case.row.errata} == set()
    )


def test_each_fixture_and_step_is_used():
    assert set(fixtures.templates()) - {case.info.template for case in CASES} == set()
    cases = [*CASES, *suite.asked_for("explore"), *suite.asked_for("requests")]
    used = {direct.definition_of(step, case).step_func for case in cases for step in case.steps}
    unused = [each.step_func.__name__ for each in direct.definitions() if each.step_func not in used]
    assert unused == []


def test_the_text_form_says_what_the_workbooks_say(tmp_path):
    for workbook in locations.workbooks():
        export(workbook, tmp_path / workbook.stem)

    def texts(folder):
        return {path.relative_to(folder): path.read_text(encoding="utf-8") for path in folder.glob("*/*.csv")}

    exported, committed = texts(tmp_path), texts(locations.TABLES / "text")
    stale = [str(name) for name in exported | committed if exported.get(name) != committed.get(name)]
    assert stale == [], "run `dsb-conformance tables export`"


def test_the_page_of_rules_says_what_the_catalogue_says():
    page = (locations.ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    assert page == catalogue_page.render(), "run `dsb-conformance tables rules > docs/rules.md`"


def test_the_suites_own_sheets_have_one_spelling_and_one_setting_a_cell():
    for path in (locations.TABLES / "text").glob("*/*.csv"):
        assert re.fullmatch(r"[a-z0-9-]+/[a-z0-9-]+", f"{path.parent.name}/{path.stem}")
    packed = [case.info.id for case in CASES if case.row and "\n" in "".join(case.row.cells.values())]
    assert packed == []
