import pytest

from dsb_conformance.files import text
from dsb_conformance.files.text import read_text, write_bytes, write_chunks
from dsb_conformance.model.errors import InputError


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_any_unicode_encoding_and_line_end_gives_the_same_text(write, encoding, mark, line_end):
    assert read_text(write("a", f"{mark}rule §2{line_end}x".encode(encoding))) == "rule §2\nx"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a\nAnnex 5 §2".encode("cp1252"), "line 2: byte 0xA7 is not UTF-8; save the file as UTF-8"),
        (b"PK\x03\x04....", "is a zip archive or a workbook"),
        (b"abcd\n\0", "line 2: holds a zero byte"),
    ],
)
def test_what_is_not_unicode_text_is_refused_with_its_place(write, content, message):
    with pytest.raises(InputError, match=message):
        read_text(write("a", content))


def test_a_missing_file_a_folder_and_a_huge_file_are_named(write, tmp_path, monkeypatch):
    monkeypatch.setattr(text, "MAX_TEXT_BYTES", 3)
    causes = {tmp_path / "none": "no such file", tmp_path: "is a folder", write("a", "1234"): "the limit"}
    for path, cause in causes.items():
        with pytest.raises(InputError, match=cause) as raised:
            read_text(path)
        assert raised.value.place == str(path)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(write, tmp_path):
    def full_disk():
        yield b"half"
        raise OSError(28, "No space left on device")

    path = write("a", "old")
    with pytest.raises(InputError, match="cannot be written: No space left"):
        write_chunks(path, full_disk())
    with pytest.raises(InputError, match="exists already"):
        write_bytes(path, b"new", overwrite=False)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
