import argparse
import math
import re
from dataclasses import fields
from pathlib import Path

import pytest

from dsb_conformance.model.errors import InputError
from dsb_conformance.options import (
    OPTIONS,
    Options,
    StandIns,
    add_arguments,
    from_arguments,
    to_pytest_arguments,
)


def namespace(words, prefix="--"):
    parser = argparse.ArgumentParser(allow_abbrev=False)
    add_arguments(parser.add_argument, prefix)
    return parser.parse_args(words)


def parse(*words):
    return from_arguments(namespace(words))


@pytest.fixture
def settings(tmp_path):
    def read(text, *words, encoding="utf-8"):
        (tmp_path / "dsb.toml").write_bytes(text.encode(encoding))
        return parse("--settings", str(tmp_path / "dsb.toml"), *words)

    return read


def test_no_option_gives_the_defaults():
    assert parse() == Options()


def test_each_field_has_an_option():
    declared = {option.attribute for option in OPTIONS}
    assert declared ^ {field.name for field in fields(Options)} == {"settings", "stand_ins"}


def test_pytest_is_handed_the_same_options():
    words = ["--url=http://127.0.0.1:1/api/", "--strict", "--only=-x *", "--only=COM-*", "--seed=0"]
    given = namespace([*words, "--budget=7", "--header=X-Key: a=b", "--tables=my tables.xlsx"])
    options = from_arguments(namespace(to_pytest_arguments(given), "--dsb-"), "dsb_")
    assert options == from_arguments(given)
    assert options == Options(
        url="http://127.0.0.1:1/api",
        strict=True,
        only=("-x *", "COM-*"),
        budget=7,
        header=(("X-Key", "a=b"),),
        tables=(Path("my tables.xlsx"),),
    )


@pytest.mark.parametrize(
    ("text", "rate"), [("60/min", 1), ("5/s", 5), ("1800 / H", 0.5), ("0.5/s", 0.5), ("unlimited", math.inf)]
)
def test_rates(text, rate):
    assert parse("--rate", text).rate == rate


@pytest.mark.parametrize(
    ("word", "message"),
    [
        ("--rate=60", "write 60/min"),
        ("--rate=0/min", "is not a rate"),
        ("--budget=0", "whole number of 1 or more"),
        ("--budget=1e3", "whole number"),
        ("--timeout=nan", "number of seconds"),
        ("--edition=2024-01", "2025-04, 2025-05, 2026-07"),
        ("--target=adapter", "MODULE:CALLABLE"),
        ("--only=", "is empty"),
        ("--url=localhost:8000/api", "http:// or https://"),
        ("--url=http://me:s3cret@127.0.0.1:port/api", "http:// or https://"),
        ("--url=http://me:12/s3cret@127.0.0.1/api", "http:// or https://"),
        ("--url=http://[::1/api", "http:// or https://"),
        ("--url=http://127.0.0.1/api?key=s3cret", "without ? or #"),
        ("--header=s3cret", "NAME: VALUE"),
        ("--header=A: s3cret\r\nB: c", "control character"),
        ("--header=Content-Length: 1", "cannot be set"),
        ("--client-key=key.pem", "needs --client-cert"),
    ],
)
def test_a_wrong_value_names_its_option_and_no_secret(word, message):
    with pytest.raises(InputError) as error:
        parse(word)
    assert error.value.place == word.partition("=")[0]
    assert message in error.value.cause
    assert "s3cret" not in str(error.value)


def test_one_target_at_most():
    with pytest.raises(InputError, match="--url and --fault: each names a target"):
        parse("--url=http://127.0.0.1/api", "--fault=x")


def test_printed_options_hold_no_secret():
    assert "s3cret" not in repr(parse("--url=http://me:s3cret@127.0.0.1/api", "--header=X-Key: s3cret"))


SETTINGS = """\
format = 1
url = "http://127.0.0.1:1/api"
allow-create = true
strict = false
budget = 300
timeout = 2.5
only = "COM-*"
tables = ["mine.xlsx"]
header = ["X-A: 1"]

[stand-ins]
index-1 = "Côte"
swap = "EZ0000000003"

[stand-ins.proprietary-indices]
Credit = ["1-A", "1-B"]
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_settings_as_editors_save_them(settings, tmp_path, encoding, newline):
    assert settings(SETTINGS.replace("\n", newline), encoding=encoding) == Options(
        url="http://127.0.0.1:1/api",
        allow_create=True,
        budget=300,
        timeout=2.5,
        only=("COM-*",),
        tables=(tmp_path / "mine.xlsx",),
        header=(("X-A", "1"),),
        stand_ins=StandIns("Côte", None, {"swap": "EZ0000000003"}, {"Credit": ("1-A", "1-B")}),
    )


def test_the_command_line_wins_and_headers_add_up(settings):
    options = settings(SETTINGS, "--budget=5", "--tables=other.xlsx", "--header=X-B: 2", "--target=a:b")
    assert (options.budget, options.tables) == (5, (Path("other.xlsx"),))
    assert (options.url, options.target) == (None, "a:b")
    assert options.header == (("X-A", "1"), ("X-B", "2"))


def test_keys_may_differ_in_case_and_underscores(settings):
    options = settings('Allow_Create = true\n[stand_ins]\nINDEX-2 = "B"\nproprietary_indices.credit = "1-A"')
    assert options.allow_create
    assert options.stand_ins == StandIns(index_2="B", proprietary_indices={"Credit": ("1-A",)})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2\nnew-key = 1", "format: this release reads format 1, not 2"),
        ("budjet = 3", "budjet: unknown key; did you mean 'budget'?"),
        ('password = "s3cret"', "password: unknown key; set DSB_PASSWORD"),
        ('swap = "EZ0000000003"', "belongs under [stand-ins]"),
        ("[stand-ins]\nstrict = true", "stand-ins.strict: unknown key; it belongs above"),
        ('[stand-ins]\nswap = "swap"', "stand-ins.swap: 'swap' is not an ISIN"),
        ('[stand-ins]\nswap = "ZZ0008706127"', "no numbering agency has the prefix ZZ"),
        ('[stand-ins]\nindex-1 = "A"\nindex-2 = "A"', "must differ from index-1"),
        ('[stand-ins.proprietary-indices]\nComodities = ["A"]', "did you mean 'Commodities'?"),
        ('[stand-ins.proprietary-indices]\nCredit = ["A", "A"]', "names an index twice"),
        ("# nothing", "holds no settings"),
        ("strict =\u200btrue", "invisible character U+200B"),
        ('stand-ins.index-1 = "A\u200bB"', "invisible character U+200B"),
        ("stand-ins = 1", "stand-ins: must be a table"),
        ('allow-create = "false"', "allow-create: must be true or false"),
        ("budget = true", "budget: must be text or a number"),
        ("budget = 1.5", "budget: '1.5' is not a whole number"),
        ("allow-create = true\nallow_create = false", "is given twice"),
        ('url = "http://127.0.0.1/api"\ntarget = "a:b"', "url and target: each names a target"),
        ("strict = true\nheader = s3cret", "line 2: not TOML"),
        ('out = "C:\\Users"', "line 1: not TOML"),
        ('out = "C:\\new"', "put backslashes in 'single quotes'"),
        ("only = " + "[" * 5000, "nested too deeply"),
    ],
    ids=lambda value: value[:30],
)
def test_a_wrong_setting_names_the_file_and_the_place(settings, text, message):
    with pytest.raises(InputError) as error:
        settings(text)
    assert "dsb.toml" in error.value.place
    assert message in str(error.value)
    assert "s3cret" not in str(error.value)


def test_the_manual_lists_every_option_and_its_examples_are_read(settings):
    page = (Path(__file__).parents[2] / "docs" / "settings.md").read_text(encoding="utf-8")
    assert [option.name for option in OPTIONS if f"\n| `{option.name}` " not in page] == ["settings"]
    options = settings("\n".join(re.findall(r"```toml\n(.*?)```", page, re.DOTALL)))
    assert (options.strict, options.stand_ins.identifiers["swap"]) == (True, "EZ0000000003")
