import gzip

from dsb_conformance import derive
from dsb_conformance.cli import main
from dsb_conformance.files.grid import read_sheets
from dsb_conformance.model import fixtures, wire
from dsb_conformance.offline import audit as auditing
from dsb_conformance.offline import audit_reports, progress

SWAP = "Commodities.Swap.Swap"


def misnamed(service, multiplier, name="NA/Swap"):
    record = service.issue(SWAP, PriceMultiplier=multiplier)
    record["Derived"]["ShortName"] = name
    return record


def test_a_cause_is_told_once_and_every_finding_is_in_both_files(service, audit, tmp_path):
    result = audit(service.issue(SWAP), misnamed(service, 2, "=1+1\x1b[2J"), misnamed(service, 3))
    assert result.text.startswith("does-not-conform: 2 of 3 records failed\n")
    assert result.text.count("COM-D-11a") == 1
    assert "day-1.records, line 2: EZ" in result.text
    assert "(and 1 more record)" in result.text
    assert "\x1b" not in result.text
    [cause] = result.report["causes"]
    assert (result.report["format"], cause["standing"], cause["count"]) == (1, "stated", 2)
    sheets = {sheet.name: sheet.rows for sheet in read_sheets(tmp_path / "out/audit.xlsx")}
    rows = [dict(zip(sheets["Findings"][1], row, strict=True)) for row in sheets["Findings"][2:]]
    assert [(row["line"], row["actual"]) for row in rows] == [("2", "=1+1\\x1b[2J"), ("3", "NA/Swap")]


def test_the_workbook_is_capped_and_the_json_is_not(service, audit, tmp_path, monkeypatch):
    monkeypatch.setattr(audit_reports, "MOST_WORKBOOK_ROWS", 2)
    assert len(audit(*(misnamed(service, n) for n in (1, 2, 3))).found) == 3
    title, _, *rows = read_sheets(tmp_path / "out/audit.xlsx")[2].rows
    assert (len(rows), "audit.json has all" in title[0]) == (2, True)


def test_a_broken_line_is_reported_and_the_rest_are_checked(service, audit):
    request = fixtures.request(SWAP, "2025-05")
    result = audit(b'{"Header": {', service.issue(SWAP), {"a": 1}, request)
    assert (result.exit_code, result.report["verdict"], result.report["records"]["passed"]) == (
        3,
        "incomplete",
        1,
    )
    assert [problem["place"][-6:] for problem in result.report["unreadable"]] == [
        "line 1",
        "line 3",
        "line 4",
    ]
    assert "is a request, not a record" in result.text
    assert audit(b"{", misnamed(service, 2)).exit_code == 1


def test_nothing_checkable_is_incomplete(audit):
    credit = {"Header": {"AssetClass": "Credit"}, "ISIN": {}}
    for result in (audit(), audit(credit, credit)):
        assert (result.exit_code, result.report["verdict"]) == (3, "incomplete")
    assert result.report["out_of_scope"] == {"Credit": 2}


def test_replies_and_search_results_are_unwrapped(service, audit):
    preview = derive(fixtures.request(SWAP, "2025-05"))
    search = {"totalResults": 2, "records": [service.issue(SWAP), misnamed(service, 2)]}
    result = audit(preview, derive({}), search)
    assert [result.report["records"][kind] for kind in ("passed", "not-checked", "failed")] == [2, 1, 1]
    assert "line 3, item 2" in result.text


def test_a_file_that_is_cut_short_keeps_what_it_has_and_stops_no_other(
    service, audit_files, lines_file, tmp_path
):
    (tmp_path / "cut.gz").write_bytes(gzip.compress(wire.dumps(misnamed(service, 2)) + b"\n")[:-4])
    result = audit_files(tmp_path / "cut.gz", lines_file(service.issue(SWAP)))
    assert (result.exit_code, [file["checked"] for file in result.report["files"]]) == (2, [1, 1])
    assert "cut.gz: is cut short" in result.text


def test_wrong_usage_is_refused_before_any_work(lines_file, tmp_path, capsys):
    path, out = str(lines_file()), ["--out", str(tmp_path)]
    usages = {
        "no such file": [path, "none.records", *out],
        "is a folder": [str(tmp_path), *out],
        "cannot be made a folder": [path, "--out", path],
        "must be 1 or more": [path, "--jobs", "0", *out],
    }
    for cause, words in usages.items():
        assert main(["audit", *words]) == 2
        assert cause in capsys.readouterr().err
    assert not (tmp_path / "audit.json").exists()


def test_workers_give_the_same_report_as_one_process(service, audit_files, lines_file, monkeypatch):
    monkeypatch.setattr(auditing, "_BATCH_PIECES", 2)
    path = lines_file(*(misnamed(service, n) if n % 3 else b"x" for n in range(1, 40)))
    alone, shared = (audit_files(path, "--jobs", jobs) for jobs in (1, 2))
    assert alone == shared
    assert len(alone.found) == 26


def test_progress_goes_to_standard_error(service, lines_file, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(progress, "LOG_SECONDS", 0)
    main(["audit", str(lines_file(*[service.issue(SWAP)] * 2)), "--out", str(tmp_path)])
    assert capsys.readouterr().err.startswith("100%  2 records")


def test_an_interrupted_audit_is_incomplete_and_keeps_its_results(service, audit, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(progress.Progress, "reading", interrupt)
    result = audit(service.issue(SWAP))
    assert (result.exit_code, result.report["why_incomplete"], result.report["records"]["passed"]) == (
        3,
        "interrupted",
        1,
    )
