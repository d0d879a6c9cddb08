import gzip
import io
import json
from decimal import Decimal
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dsb_conformance.files import limits
from dsb_conformance.files import pieces as cutting
from dsb_conformance.files.pieces import pieces
from dsb_conformance.files.streams import Source
from dsb_conformance.files.values import Unreadable, value_of
from dsb_conformance.model.errors import InputError

VALUES = [{"a": [{"b": '}]"\\'}, {"c": "é: {"}]}, {"d": 1.5}, {"e": {}}]
LINES = "".join(json.dumps(value, ensure_ascii=False) + "\n" for value in VALUES)


def outcomes(chunks):
    found = []
    for piece in pieces(iter(chunks)):
        try:
            found.append((piece.line, value_of(piece)))
        except Unreadable as error:
            found.append((piece.line, str(error)))
    return found


def read(path):
    return [value for _, chunks in Source(path).streams() for _, value in outcomes(chunks)]


def zipped(members):
    data = io.BytesIO()
    with ZipFile(data, "w", ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


FORMS = {
    "lines": LINES,
    "no last line end": LINES.rstrip(),
    "blank lines and CRLF": "\r\n" + LINES.replace("\n", "\r\n \r\n"),
    "CR": LINES.replace("\n", "\r"),
    "array": json.dumps(VALUES),
    "indented array": json.dumps(VALUES, indent=2),
    "array without indents": json.dumps(VALUES, indent=0),
    "array of lines": "[\n" + LINES.rstrip().replace("\n", ",\n") + "\n]\n",
    "indented values": "".join(json.dumps(value, indent=4) for value in VALUES),
    "joined files with marks": "".join(f"\ufeff{line}\n" for line in LINES.splitlines()),
    "UTF-16": LINES.encode("utf-16"),
    "UTF-16 without a mark": LINES.encode("utf-16-be"),
    "gzip": gzip.compress(LINES.encode()),
    "gzip of UTF-16": gzip.compress(LINES.encode("utf-16")),
    "zip": zipped({"a/1.json": json.dumps(VALUES[0]), "__MACOSX/._1": b"\0\5", "2": json.dumps(VALUES[1:])}),
    "gzip in zip": zipped({"a.gz": gzip.compress(LINES.encode())}),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_values(write, form):
    assert read(write("input", FORMS[form])) == VALUES


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b'{"a": {"b": 1', "at its end"),
        (b'{"a":', "at its end"),
        (b'{"a": [', "at its end"),
        (b'{"a": "cut', "unterminated string"),
        (b'{"a": 1,}', "is not JSON"),
        (b"{'a': 1}", "double quotes"),
        (b"[INFO] export finished", "is not JSON"),
        (b'{"a": NaN}', "NaN is no JSON number"),
        (b'{"a": 1, "a": 2}', "the key 'a' twice"),
        (b'{"a": "\xa7"}', "byte 0xA7 is not UTF-8"),
        (b'{"a": "\\ud800"}', "is not usable JSON"),
        pytest.param(b'{"a": %s}' % (b"9" * 5000), "is not usable JSON", id="long number"),
        pytest.param(b'{"a":' * 65 + b"1" + b"}" * 65, "deeper than the limit of 64", id="deep"),
        pytest.param(b'{"a": "' + b'\\"' * 200_000, "unterminated string", id="many quotes"),
        pytest.param(b"[" * 100_000, "deeper than the limit of 64", id="very deep"),
    ],
)
def test_a_broken_line_spoils_no_other(line, cause):
    first, broken, *rest = outcomes([b'{"n": 1}\n' + line + b'\n{"n": 3}\n{"n": 4}\n'])
    assert (first, rest) == ((1, {"n": 1}), [(3, {"n": 3}), (4, {"n": 4})])
    assert broken[0] == 2
    assert cause in broken[1]


def test_each_of_several_broken_lines_is_reported():
    assert [line for line, _ in outcomes([b'x\n  y\n{"a":\n\n  {"b": 1}\n {"c": 2}\nz'])] == [
        1,
        2,
        3,
        5,
        6,
        7,
    ]


def test_a_broken_item_of_an_indented_array_spoils_no_other():
    text = json.dumps([{"a": {"b": "c"}}, {"n": 2}], indent=2).replace('"c"', '"c')
    broken, whole = outcomes([text.encode()])
    assert "on line 4" in broken[1]
    assert whole == (7, {"n": 2})


def test_an_array_that_is_cut_short_says_so():
    assert outcomes([b'[{"n": 1},\n'])[1] == (2, "the array is not closed; the file may be cut short")


def test_an_endless_value_is_refused_and_the_next_line_read(monkeypatch):
    monkeypatch.setattr(cutting, "MAX_VALUE_BYTES", 1000)
    chunks = [b'{"a": "', *[b"x" * 500] * 10, b'"}\n{"n": 2}\n']
    assert outcomes(chunks) == [(1, cutting.TOO_LONG), (2, {"n": 2})]


def test_no_digit_is_lost():
    assert outcomes([b'{"a": 1.00000000000000001}']) == [(1, {"a": Decimal("1.00000000000000001")})]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (gzip.compress(LINES.encode())[:-12], "is cut short"),
        (FORMS["zip"][:-30], "damaged zip archive"),
        (zipped({"[Content_Types].xml": ""}), "is a workbook"),
        (b"BZh91AY&SY", "is a bzip2 file"),
    ],
    ids=range(4),
)
def test_a_damaged_or_foreign_file_is_named(write, content, cause):
    with pytest.raises(InputError, match=f"input: .*{cause}"):
        read(write("input", content))


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"a": data})])
def test_a_bomb_is_refused(write, monkeypatch, pack):
    monkeypatch.setattr(limits, "UNPACKED_BYTES_AT_ANY_RATIO", 1000)
    with pytest.raises(InputError, match="500 times its size"):
        read(write("bomb", pack(b" " * 3_000_000)))


JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.text('a"\\{}[],:\né', max_size=4),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text('a"}:', max_size=2), inner, max_size=3)
    ),
    max_leaves=6,
)


@settings(max_examples=150)
@given(st.lists(JSON, max_size=4), st.sampled_from([None, 0, 2]), st.booleans(), st.integers(1, 40))
def test_values_do_not_depend_on_layout_or_on_where_chunks_end(inner, indent, as_array, size):
    values = [{"v": value} for value in inner]
    parts = [json.dumps(value, indent=indent) for value in ([values] if as_array else values)]
    data = ("\ufeff" + "\n".join(parts)).encode()
    found = outcomes(data[at : at + size] for at in range(0, len(data), size))
    assert [value for _, value in found] == values
    assert found == outcomes([data])


@settings(max_examples=150)
@given(st.text('{}[]",: \n\\a1', max_size=30), st.integers(1, 9))
def test_after_any_rubbish_the_lines_that_follow_are_read(rubbish, size):
    data = rubbish.encode() + b'\n{"n": 1}\n{"n": 2}\n'
    found = [value for _, value in outcomes(data[at : at + size] for at in range(0, len(data), size))]
    assert [value for value in found if value in ({"n": 1}, {"n": 2})] == [{"n": 1}, {"n": 2}]
