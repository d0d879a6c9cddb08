import pytest

from tests.support.runs import SWAP, case, judged, known, run_of, warning, wrong


@pytest.mark.parametrize(
    ("run", "name", "exit_code"),
    [
        (run_of(case("a")), "conforms", 0),
        (run_of(case("a", warning())), "conforms", 0),
        (run_of(case("a"), case("b", left_out="not-offered"), case("c", left_out="budget")), "conforms", 0),
        (run_of(case("a"), case("b", wrong())), "does-not-conform", 1),
        (run_of(case("a", wrong()), stopped="503 for a minute"), "incomplete", 3),
        (run_of(case("a", left_out="selection")), "incomplete", 3),
        (run_of(), "incomplete", 3),
    ],
)
def test_verdicts(run, name, exit_code):
    verdict = judged(run)[1]
    assert (verdict.name, verdict.exit_code) == (name, exit_code)


@pytest.mark.parametrize(
    "entry", ['rule = "COM-D-05"', 'rule = "COM-*"', 'case = "b"', 'template = "Commodities.Forward.*"']
)
def test_a_known_failure_conforms(tmp_path, entry):
    run, verdict = judged(run_of(case("a"), case("b", wrong())), known(tmp_path, entry))
    assert verdict.name == "conforms"
    assert [verdict.of_case(result) for result in run.results] == ["passed", "known-failure"]


@pytest.mark.parametrize("other", [case("b", wrong("REC-01")), case("b", wrong(), template=SWAP)])
def test_an_entry_waives_only_what_it_names(tmp_path, other):
    entries = known(tmp_path, 'rule = "COM-D-05"\ntemplate = "*.Forward.*"')
    verdict = judged(run_of(case("a", wrong()), other), entries)[1]
    assert (verdict.name, verdict.stale) == ("does-not-conform", ())


def test_a_case_with_a_known_and_a_new_failure_fails(tmp_path):
    run = run_of(case("a", wrong(), wrong("REC-01")))
    assert judged(run, known(tmp_path, 'rule = "COM-D-05"'))[1].of_case(run.results[0]) == "failed"


@pytest.mark.parametrize(
    ("entry", "left_out", "told"),
    [
        ('rule = "COM-D-05"', None, "entry 1 (rule COM-D-05) passes"),
        ('rule = "COM-D-05"', "read-only", "entry 1 (rule COM-D-05) passes"),
        ('rule = "COM-D-05"', "selection", "entry 1 (rule COM-D-05) passes"),
        ('case = "a"', "budget", "entry 1 (case a) passes"),
        ('rule = "COM-D-5"', "budget", "entry 1 (rule COM-D-5) matches nothing"),
        ('case = "gone"', "budget", "entry 1 (case gone) matches nothing"),
        ('template = "Rates.*"', "selection", "entry 1 (template Rates.*) matches nothing"),
        ('rule = "REC-03"\ncase = "a"', None, "entry 1 (rule REC-03; case a) matches nothing"),
    ],
)
def test_a_stale_entry_fails_the_run(tmp_path, entry, left_out, told):
    run = run_of(case("a"), case("other", rule="COM-N-01", left_out=left_out))
    verdict = judged(run, known(tmp_path, entry))[1]
    assert (verdict.exit_code, [str(stale) for stale in verdict.stale]) == (1, [told])


def test_each_name_of_a_list_must_still_fail(tmp_path):
    verdict = judged(run_of(case("a", wrong()), case("b")), known(tmp_path, 'case = ["a", "b", "c"]'))[1]
    assert list(map(str, verdict.stale)) == ["entry 1 (case b) passes", "entry 1 (case c) matches nothing"]


@pytest.mark.parametrize("kind", ["selection", "budget", "read-only", "setting", "not-offered"])
@pytest.mark.parametrize(
    "entry", ['rule = "COM-N-01"', 'rule = "COM-N-01w"', 'case = "out"', 'template = "*.Swap"']
)
def test_an_entry_whose_cases_were_left_out_is_not_stale(tmp_path, kind, entry):
    run = run_of(case("a", rule="COM-N-01"), case("out", rule="COM-N-01", template=SWAP, left_out=kind))
    assert judged(run, known(tmp_path, entry))[1].name == "conforms"


@pytest.mark.parametrize("kind", ["selection", "budget"])
def test_a_part_of_the_suite_does_not_clear_a_rule_that_judges_every_reply(tmp_path, kind):
    run = run_of(case("a"), case("out", left_out=kind))
    assert judged(run, known(tmp_path, 'rule = "REC-01"'))[1].name == "conforms"


def test_an_entry_for_a_strict_run_holds_while_its_check_warns(tmp_path):
    run, verdict = judged(run_of(case("a", warning())), known(tmp_path, 'rule = "REC-03"'))
    assert (verdict.name, verdict.of_case(run.results[0])) == ("conforms", "warned")
