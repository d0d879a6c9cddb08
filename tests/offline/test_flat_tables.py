import csv
import gzip
import io
import random
import subprocess
import sys
from datetime import date, datetime
from zipfile import ZipFile

import pytest
from openpyxl import Workbook, load_workbook

from dsb_conformance.cli import main
from dsb_conformance.inputs import values_in
from dsb_conformance.model import fixtures, wire
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.reference import open_engine
from tests.offline.test_audit_rules import SWAP, changed, issue_at_random
from tests.support.flat_tables import flattened, write_csv
from tests.support.random_requests import draw
from tests.support.reference_requests import swap

COMMAND = [sys.executable, "-m", "dsb_conformance"]
COAL = {
    "Trade": "T-1",
    "Template": "Commodities.Swap.Swap",
    "NotionalCurrency": "GBP",
    "ExpiryDate": "2035-06-29",
    "ReturnorPayoutTrigger": "Total Return",
    "DeliveryType": "CASH",
    "BaseProduct": "NRGY > COAL",
    "ReferenceRate": "COAL-ARA-EEX",
    "TransactionType": "SWAP",
    "FinalPriceType": "ARGM",
}


@pytest.fixture
def table(tmp_path):
    return lambda *rows, **form: write_csv(tmp_path / "table.csv", lambda: rows, **form)


@pytest.fixture
def derive(capsysbinary):
    def derive(*words):
        exit_code = main(["derive", *map(str, words)])
        out, err = capsysbinary.readouterr()
        return exit_code, [wire.loads(line) for line in out.splitlines()], err.decode()

    return derive


def read(path, kind="request"):
    return [value for _, value in values_in(path, kind, print)]


def written(path, delimiter=","):
    return list(csv.DictReader(io.StringIO(path.read_text("utf-8-sig")), delimiter=delimiter))


def requests_at_random(edition):
    chance, engine = random.Random(1), open_engine(edition)
    schemas = [schema for name, schema in engine.schemas().items() if name.startswith("Request.")]
    return wire.loads(
        wire.dumps(
            [draw(chance, schema) for at, schema in enumerate(schemas) for _ in range(8 if at < 36 else 2)]
        )
    )


@pytest.mark.parametrize(("edition", "joint"), list(zip(EDITIONS, "_./", strict=True)))
def test_records_of_every_template_in_one_table_read_back_whole(open_service, table, edition, joint):
    records = issue_at_random(open_service(edition), 10)
    assert read(table(*(flattened(record, joint) for record in records)), "record") == records


@pytest.mark.parametrize("edition", EDITIONS)
def test_requests_of_every_template_read_back_from_a_table_and_from_out(
    table, lines_file, derive, tmp_path, edition
):
    requests = requests_at_random(edition)
    assert read(table(*(flattened(request, "_") for request in requests))) == requests
    assert derive(lines_file(*requests), "--out", tmp_path / "out.csv")[0] == 0
    assert read(tmp_path / "out.csv") == requests


def test_each_request_comes_with_its_place_until_one_is_broken(table, lines_file):
    rows, lines = table(COAL, COAL | {"ExpiryDate": "soon"}), lines_file(swap(), b"{")
    for path, first, second in (rows, "row 2", "row 3"), (lines, "line 1", "line 2"):
        requests = values_in(path, "request", print)
        position, request = next(requests)
        assert (str(position), request["Header"]["UseCase"]) == (f"{path}, {first}", "Swap")
        with pytest.raises(InputError, match=second):
            next(requests)


def test_the_real_samples_pass(shared, audit_files):
    for name, count in ("other-option-upi.csv", 3), ("commodity-swap-totv.json", 1):
        result = audit_files(shared / "samples" / name, "--strict")
        assert (result.exit_code, result.report["records"]["passed"]) == (0, count)


def test_what_pandas_writes_is_the_same_record(service, table):
    record = service.issue("Other.Swap.Non_Standard")
    row = {"": 0} | flattened(record, ".", arrays=repr)
    row = {name: float(value) if name.endswith("TermValue") else value for name, value in row.items()}
    row["ISIN.LastUpdateDateTime"] = "2025-06-02 00:00:00"
    row["Derived.CommodityDerivativeIndicator"] = row["Derived.CommodityDerivativeIndicator"].title()
    row["Attributes.OptionType"] = "NaN"
    assert read(table(row), "record") == [record]


@pytest.mark.parametrize(
    ("cells", "key", "value"),
    [
        ({"BaseProduct": "NRGY", "Sub Product": "COAL"}, "BaseProduct", {"NRGY": {"COAL": {}}}),
        ({"BaseProduct": "", "BaseProduct_NRGY_COAL": "{}"}, "BaseProduct", {"NRGY": {"COAL": {}}}),
        ({"ExpiryDate": "29.06.2035"}, "ExpiryDate", "2035-06-29"),
        ({"ExpiryDate": "2035-06-29 00:00:00"}, "ExpiryDate", "2035-06-29"),
        ({"ExpiryDate": "49489"}, "ExpiryDate", "2035-06-29"),
        ({"PriceMultiplier": "1.250,5"}, "PriceMultiplier", 1250.5),
        ({"PriceMultiplier": "\uff11\uff12"}, "PriceMultiplier", 12),
        ({"ReturnorPayoutTrigger": "Total\xa0Return"}, "ReturnorPayoutTrigger", "Total Return"),
        ({"price multiplier": " 2,5 "}, "PriceMultiplier", 2.5),
        ({"PriceMultiplier": "1E+3"}, "PriceMultiplier", 1000),
        ({"ReferenceRate": "12"}, "ReferenceRate", "12"),
        ({"Attributes.DeliveryType": "PHYS"}, "DeliveryType", "PHYS"),
    ],
)
def test_a_cell_takes_its_type_from_the_template(table, cells, key, value):
    assert read(table(COAL | cells, delimiter=";"))[0]["Attributes"][key] == value


@pytest.mark.parametrize(
    ("delimiter", "key", "cells", "value"),
    [
        (",", "ExpiryDate", ["04.03.2032", "29.06.2035"], "2032-03-04"),
        (",", "ExpiryDate", ["04/03/2032", "6/29/2035"], "2032-04-03"),
        (",", "ExpiryDate", ["04/03/2032", "6/29/2035", "29/6/2035"], None),
        (";", "PriceMultiplier", ["1.250", "2,5"], 1250),
        (",", "PriceMultiplier", ["1,250", "2.5"], 1250),
        (",", "PriceMultiplier", ["1,250", "2,5"], 1.25),
        (",", "PriceMultiplier", ["1.250", "2,5"], None),
    ],
)
def test_a_column_settles_an_ambiguous_cell_or_nothing_is_guessed(table, delimiter, key, cells, value):
    path = table(*(COAL | {key: cell} for cell in cells), delimiter=delimiter)
    if value is None:
        with pytest.raises(InputError, match=f"row 2: column {key}: .* may "):
            read(path)
    else:
        assert read(path)[0]["Attributes"][key] == value


def test_a_workbook_cell_without_a_value_spoils_only_a_request_that_needs_it(derive, tmp_path):
    book = Workbook()
    row = COAL | {"Trade": "=A1", "ExpiryDate": 49489, "PriceMultiplier": 1.125}
    rows = row, row | {"ReferenceRate": "=A1"}, row | {"Template": "#REF!"}, row | {"PriceMultiplier": "2,5"}
    for cells in (list(row), *(list(one.values()) for one in rows)):
        book.active.append(cells)
    book.save(tmp_path / "in.xlsx")
    exit_code, replies, _ = derive(tmp_path / "in.xlsx")
    assert (exit_code, [reply["responseCode"] for reply in replies]) == (2, [200, 400, 400, 200])
    attributes = replies[0]["record"]["Attributes"]
    assert (attributes["ExpiryDate"], attributes["PriceMultiplier"]) == ("2035-06-29", 1.125)
    assert "row 3: column ReferenceRate: a formula has no saved value" in replies[1]["message"]
    assert "row 4: column Template: holds the error #REF!" in replies[2]["message"]
    derive(tmp_path / "in.xlsx", "--out", tmp_path / "out.csv")
    assert written(tmp_path / "out.csv")[0]["Trade"].startswith("(a formula has no saved value")


@pytest.mark.parametrize(
    "cells",
    [
        {"": '["A", "B"]'},
        {"": "['A', 'B']"},
        {"": "[A; B]"},
        {"_10": "B", "_2": "A"},
        {"[0]": "A", "[1]": "B"},
    ],
)
def test_an_array_is_one_cell_or_numbered_columns(table, cells):
    row = {"Template": "Commodities.Swap.Multi_Exotic_Swap", "ExpiryDate": "", "DeliveryType": ""}
    [request] = read(table(row | {f"Underlying.ReferenceRate{end}": text for end, text in cells.items()}))
    assert request["Attributes"] == {"Underlying": {"ReferenceRate": ["A", "B"]}}


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"PriceMultiplier": "5 kg"}, "column PriceMultiplier: '5 kg' is no number"),
        ({"PriceMultiplier": "#REF!"}, "holds the error #REF!"),
        ({"ExpiryDate": "01/02/2035"}, "may be 2035-01-02 or 2035-02-01"),
        ({"Price Multplier": "5"}, "did you mean Attributes.PriceMultiplier?"),
        ({"Multiplier": "5"}, "did you mean Attributes.PriceMultiplier?"),
        ({"Atributes_PriceMultiplier": "5"}, "did you mean Attributes.PriceMultiplier?"),
        ({"Attributes_Colour": "red"}, "'Attributes_Colour' is no path of this template"),
        ({"BaseProduct.NRGY.COAL": "{}"}, "gives the same value in another form"),
        ({"Template": ""}, "the column Template is empty"),
    ],
)
def test_a_mistake_names_its_row_and_column_and_spoils_no_other_row(table, derive, cells, cause):
    exit_code, replies, err = derive(table(COAL, COAL | cells, COAL))
    assert (exit_code, [reply["responseCode"] for reply in replies]) == (2, [200, 400, 200])
    assert "table.csv, row 3: " in err
    assert cause in replies[1]["message"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a,b,c\n1,2,3\n", "holds no table"),
        ("Template,ExpiryDate,Expiry Date,DeliveryType\n", "'ExpiryDate' and 'Expiry Date' are the same"),
        ("AssetClass,InstrumentType,UseCase,Header.Levl\n", "no column Header.Level; is it 'Header.Levl'?"),
        ('Template,ExpiryDate,DeliveryType\n\n"a,b\n', "row 3: a quoted cell is not closed"),
        ("Template,ExpiryDate,DeliveryType\na,b,c,d\n", "row 2: has more cells than the header"),
        ("Template,ExpiryDate,DeliveryType\na,b", "row 2: ends before the last column"),
    ],
)
def test_a_broken_table_says_why(tmp_path, derive, text, cause):
    (tmp_path / "t.csv").write_text(text)
    exit_code, _, err = derive(tmp_path / "t.csv")
    assert (exit_code, cause in err) == (2, True), err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("delimiter", ";\t")
def test_out_keeps_every_row_and_own_column(table, derive, tmp_path, encoding, delimiter):
    own = {"Remarks": "Müller; 1\n2", "Product": "=1+1", "Trade date": "01/02/2030", "CFI": "-5"}
    path = table(COAL | own, COAL | {"NotionalCurrency": "XYZ"}, {"Trade": "Total"}, delimiter=delimiter)
    path.write_bytes(gzip.compress(("[Draft] Trades\n\n" + path.read_text()).encode(encoding)))
    exit_code, replies, err = derive(path, "--out", tmp_path / "out.csv")
    accepted, refused, total = written(tmp_path / "out.csv", delimiter)
    assert (exit_code, replies) == (0, [])
    assert accepted.items() >= (COAL | own | {"Product": "'=1+1"}).items()
    assert (accepted["new CFI"], accepted["short name"]) == ("STJTXC", "NA/Swap NRGY GBP 20350629")
    assert [row["result"] for row in (accepted, refused, total)] == ["accepted", "refused", "left out"]
    assert "/Attributes/NotionalCurrency" in refused["refusal"]
    assert "no part of a request: Trade, Remarks, Product, Trade date, CFI" in err
    assert "row 6 is left out" in err
    assert ("Windows-1252" in err) == (encoding == "cp1252")


def test_a_workbook_is_answered_sheet_by_sheet_and_text_stays_text(derive, tmp_path):
    book = Workbook()
    book.active.append(["Read me"])
    for name in ("June", "July"):
        sheet = book.create_sheet(name)
        row = COAL | {"Trade": "=1+1", "ExpiryDate": date(2035, 6, 29), "PriceMultiplier": 2.5}
        for cells in (["Trades"], list(row), list(row.values())):
            sheet.append(cells)
        sheet["A3"].data_type = "s"
    book.save(tmp_path / "in.xlsx")
    exit_code, _, err = derive(tmp_path / "in.xlsx", "--out", tmp_path / "out.xlsx", "--explain")
    assert (exit_code, "sheet Sheet is left out" in err) == (0, True)
    out = load_workbook(tmp_path / "out.xlsx")
    cells = {name.value: cell for name, cell in zip(out["July"][2], out["July"][3], strict=True)}
    assert out.sheetnames == ["June", "July"]
    assert (cells["Trade"].value, cells["Trade"].data_type, cells["CFI"].value) == ("=1+1", "s", "STJTXC")
    [third] = [line for line in cells["explanation"].value.splitlines() if ", letter 3 = J: " in line]
    assert third.endswith("(COM-D-01)")
    assert read(tmp_path / "out.xlsx") == read(tmp_path / "in.xlsx")


def test_out_takes_json_with_its_context_and_its_broken_lines(lines_file, derive, tmp_path):
    path = lines_file({"record": swap(), "requestContext": "T-1"}, b"{", 7)
    assert derive(path, "--out", tmp_path / "out.csv")[0] == 2
    rows = written(tmp_path / "out.csv")
    assert [row["result"] for row in rows] == ["accepted", "unreadable", "refused"]
    assert (rows[0]["requestContext"], rows[0]["Attributes.BaseProduct"]) == ("T-1", "NRGY > COAL")


def test_out_never_replaces_the_input(table, derive, tmp_path):
    path = table(COAL)
    before = path.read_bytes()
    (tmp_path / "link.csv").symlink_to(path)
    for out, cause in (
        (path, "is the input"),
        (tmp_path / "link.csv", "is the input"),
        ("x.json", "must end in"),
    ):
        exit_code, _, err = derive(path, "--out", out)
        assert (exit_code, cause in err) == (2, True)
    with path.open() as file:
        assert (
            subprocess.run([*COMMAND, "derive", "--out", path], stdin=file, capture_output=True).returncode
            == 2
        )
    assert path.read_bytes() == before


def test_a_table_reads_the_same_wherever_its_chunks_end(table, monkeypatch):
    path = table(*(COAL | {"ReferenceRate": f"Müller\n{number}"} for number in range(3)))
    monkeypatch.setattr("dsb_conformance.files.streams._CHUNK", 7)
    assert [one["Attributes"]["ReferenceRate"] for one in read(path)] == [f"Müller\n{n}" for n in range(3)]


def test_a_piped_table_gets_each_answer_before_the_next_row():
    with subprocess.Popen([*COMMAND, "derive"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(",".join(COAL).encode() + b"\n")
        for _ in range(2):
            process.stdin.write(",".join(COAL.values()).encode() + b"\n")
            process.stdin.flush()
            assert wire.loads(process.stdout.readline())["responseCode"] == 200


def test_a_finding_points_to_its_sheet_and_row(service, audit_files, tmp_path):
    right, wrong = service.issue(SWAP), changed(service.issue(SWAP, PriceMultiplier=2), ShortName="NA/Swap")
    book = Workbook()
    book.active.append(list(flattened(right, "_")))
    book.active.append([])
    for record in (right, wrong):
        row = flattened(record, "_") | {"ISIN_LastUpdateDateTime": datetime(2025, 6, 2)}
        book.active.append(list(row.values()))
    book.save(tmp_path / "day.xlsx")
    result = audit_files(tmp_path / "day.xlsx")
    assert (result.exit_code, result.found) == (1, {("COM-D-11a", "failed", 4)})
    assert "day.xlsx, sheet Sheet, row 4: EZ" in result.text


def test_a_number_cell_anywhere_in_a_record_is_read(service, tmp_path):
    row = flattened(service.issue("Commodities.Swap.Multi_Exotic_Swap"), "_", arrays=repr)
    row = {name: value for name, value in row.items() if name != "Derived_CFI"}
    row["ISIN_LastUpdateDateTime"] = 45810 + 1 / 3
    book = Workbook()
    book.active.append(list(row))
    for name in row:
        book.active.append(list((row | {name: 45810}).values()))
    book.save(tmp_path / "day.xlsx")
    records = read(tmp_path / "day.xlsx", "record")
    assert len(records) == len(row)
    times = {record["ISIN"]["LastUpdateDateTime"] for record in records if "ISIN" in record}
    assert times == {"2025-06-02T00:00:00", "2025-06-02T08:00:00"}


def test_other_asset_classes_and_own_columns_are_said_and_no_fault(service, table, audit_files, tmp_path):
    row = flattened(service.issue(SWAP), "_") | {"Desk": "Oil"}
    path = table(row, row | {"Header_AssetClass": "Credit", "Attributes_ContractSpecification": "Other"})
    with ZipFile(tmp_path / "both.zip", "w") as archive:
        archive.write(path, "table.csv")
        archive.writestr("day.records", wire.dumps(service.issue(SWAP)))
    result = audit_files(tmp_path / "both.zip")
    assert (result.exit_code, result.report["records"]["passed"]) == (0, 2)
    assert result.report["out_of_scope"] == {"Credit": 1}
    assert "no part of a record: Desk" in result.text


def test_a_missing_column_is_no_fault_of_the_records_and_an_empty_cell_is(service, table, audit_files):
    row = flattened(service.issue(SWAP), "_")
    assert audit_files(table(row | {"Derived_ShortName": ""})).found == {("COM-D-11a", "failed", 2)}
    del row["Derived_ShortName"]
    result = audit_files(table(row))
    assert (result.exit_code, "no column for Derived.ShortName" in result.text) == (3, True)
    assert "is a request" in audit_files(table(flattened(fixtures.request(SWAP, "2025-05"), "."))).text


def test_totv_records_are_unwrapped_and_counted_without_their_isin_record(service, audit, table, audit_files):
    def totv(**own):
        return {"ToTV-record": {"Header": {"ISIN": "EZ3S2X27N2L1"}, **own, "Derived": {"ToTV": False}}}

    right = totv(**{"DSB-ISIN": service.issue(SWAP)})
    replies = [
        {"record": right, "responseCode": 200},
        right | {"responseCode": 200},
        {"records": [right, totv()]},
    ]
    result = audit(right, totv(), *replies)
    assert (result.exit_code, result.report["records"]["passed"]) == (0, 4)
    assert "2 not checked: a ToTV record without DSB-ISIN" in result.text
    assert audit(changed(right, ShortName="NA/Swap")).exit_code == 1
    result = audit_files(table(flattened(right, "."), flattened(totv(), ".")))
    assert (result.exit_code, result.report["records"]["passed"]) == (0, 1)
    assert "1 not checked: a ToTV record without DSB-ISIN" in result.text
