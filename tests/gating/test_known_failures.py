import random
import tomllib
from pathlib import Path

import pytest
from msgspec.structs import replace

from dsb_conformance.model.errors import InputError
from dsb_conformance.verdict.first_file import write_first
from dsb_conformance.verdict.known_failures import KnownFailures
from tests.support.runs import FORWARD, SWAP, case, judged, run_of, warning, wrong

SAMPLE = Path(__file__).parent / "samples" / "known-failures-format-1.toml"
OPTION = "Commodities.Option.Option"


def test_format_1_is_still_read():
    known = KnownFailures.load(SAMPLE)
    assert known.covers(case("a").case, wrong()) == "Baskets arrive in our next release"
    assert known.covers(case("waived").case, wrong("REC-01")) == "Disputed with the vendor, café ticket 12"
    assert known.covers(case("a", template=OPTION).case, wrong()) is None


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_pasted_and_saved_on_windows_reads_the_same(tmp_path, encoding):
    path = tmp_path / SAMPLE.name
    path.write_text(SAMPLE.read_text("utf-8").replace(" =", "\xa0="), encoding, newline="\r\n")
    assert KnownFailures.load(path) == KnownFailures.load(SAMPLE)


def test_keys_may_differ_in_case(tmp_path):
    path = tmp_path / SAMPLE.name
    text = SAMPLE.read_text("utf-8")
    for key in ("format =", "[[failure]]", "rule =", "reason ="):
        text = text.replace(key, key.title())
    path.write_text(text, "utf-8")
    assert KnownFailures.load(path) == KnownFailures.load(SAMPLE)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("", "must begin with `format = 1`"),
        ("format = 2\nnews = 1", "reads format 1, not 2"),
        ("format = 1\nrule = COM", "line 2"),
        ("format = 1\n[[failures]]", "did you mean 'failure'?"),
        ("format = 1\n[failure]\nrule = 'A'", "double brackets"),
        ("format = 1\n[[failure]]\nrule = 'A'", "entry 1: give a reason"),
        ("format = 1\n[[failure]]\nrule = 'A'\nreason = ' '", "entry 1: give a reason"),
        ("format = 1\n[[failure]]\nreason = 'r'", "entry 1: name a rule"),
        (
            "format = 1\n[[failure]]\nRules = 'A'\nreason = 'r'",
            "entry 1, Rules: unknown key; did you mean 'rule'?",
        ),
        ("format = 1\n[[failure]]\ncase = []\nreason = 'r'", "entry 1: case must be"),
        ("format = 1\n[[failure]]\ncase = [7]\nreason = 'r'", "entry 1: case must be"),
        pytest.param("format = " + "[" * 5000, "nested too deeply", id="deep"),
    ],
)
def test_a_mistake_is_named_with_its_place(tmp_path, text, told):
    path = tmp_path / "known.toml"
    path.write_text(text)
    with pytest.raises(InputError) as error:
        KnownFailures.load(path)
    assert str(error.value).startswith(str(path))
    assert told in str(error.value)


def first_entries(run, path):
    write_first(run, path)
    entries = tomllib.loads(path.read_text("utf-8")).get("failure", [])
    return [{key: value for key, value in entry.items() if key != "reason"} for entry in entries]


def test_the_first_file_is_as_narrow_as_a_short_entry_can_be(tmp_path):
    run = run_of(
        *(case(f"forward-{n}", wrong(), wrong("REC-01")) for n in range(200)),
        *(case(f"swap-{n}", wrong("REC-01"), template=SWAP) for n in range(200)),
        case("lone[1]", wrong("COM-N-01"), wrong("REC-01"), warning(), template=SWAP),
    )
    assert first_entries(run, tmp_path / "known.toml") == [
        {"rule": "COM-D-05", "template": FORWARD},
        {"rule": "COM-N-01", "case": "lone[[]1]"},
        {"rule": "REC-01"},
    ]
    assert judged(run, KnownFailures.load(tmp_path / "known.toml"))[1].name == "conforms"


@pytest.mark.parametrize("seed", range(40))
def test_the_first_file_passes_its_run_and_goes_stale_when_that_is_mended(tmp_path, seed):
    draw = random.Random(seed)
    omission = draw.choice([None, "budget", "selection", "read-only"])
    rules = ["COM-D-05", "COM-N-01", "REC-01"]
    results = [
        case(
            f"case-{n}",
            *(wrong(rule) for rule in rules if n == 0 or draw.random() < seed / 50),
            rule=draw.choice(rules[:2]),
            template=draw.choice([FORWARD, SWAP, ""]),
            left_out=omission if n and draw.random() < 0.1 else None,
        )
        for n in range(40)
    ]
    entries = first_entries(run_of(*results), tmp_path / "known.toml")
    known = KnownFailures.load(tmp_path / "known.toml")
    assert judged(run_of(*results), known)[1].name == "conforms"
    mended = [replace(r, findings=[], passed=r.passed | {f.rule: 1 for f in r.findings}) for r in results]
    assert [stale.problem for stale in judged(run_of(*mended), known)[1].stale] == ["passes"] * len(entries)


def test_the_first_file_never_overwrites(tmp_path):
    path = tmp_path / "known.toml"
    path.write_text("mine")
    with pytest.raises(InputError, match="exists already"):
        write_first(run_of(case("a", wrong())), path)
    assert path.read_text() == "mine"
