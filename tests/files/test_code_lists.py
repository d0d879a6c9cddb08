import json

import pytest

from dsb_conformance.files.published import PublishedSchemas
from dsb_conformance.files.reference_data import read_reference_data
from dsb_conformance.model import fixtures
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.reference import open_api, open_codes
from dsb_reference.codes import CODESETS

HEADER = {"AssetClass": "Commodities", "InstrumentType": "Swap", "UseCase": "Swap", "Level": "UPI"}


@pytest.fixture
def clone(tmp_path):
    products = tmp_path / "clone/PROD/OTC-Products"
    files = {f"codesets/{stem}.json": {"enum": ["EUR", stem]} for stem in CODESETS.values()}
    currency = {"properties": {"Currency": {"$ref": "../../codesets/ISOCurrencyCode.json"}}}
    files["UPI/Commodities/Request.Commodities.Swap.Swap.UPI.json"] = currency
    for version in ("V2", "V10", "V9M1"):
        files[f"UPI/Commodities/Commodities.Swap.Swap.UPI.{version}.json"] = {"required": [version]}
    for name, schema in files.items():
        (products / name).parent.mkdir(parents=True, exist_ok=True)
        (products / name).write_text(json.dumps(schema))
    return tmp_path / "clone"


@pytest.mark.parametrize("inside", ["", "PROD", "PROD/OTC-Products"])
def test_codesets_replace_the_built_in_lists(clone, inside):
    codes = open_codes("2025-05", clone / inside)
    assert (codes.currencies, codes.full_codesets) == (("EUR", "ISOCurrencyCode"), True)


def test_a_wrong_folder_or_a_broken_codeset_is_named(clone, tmp_path):
    with pytest.raises(InputError, match="name a clone"):
        open_codes("2025-05", tmp_path)
    (clone / "PROD/OTC-Products/codesets/CreditIndex.json").write_text('{\n"enum": [,]}')
    with pytest.raises(InputError, match=r"CreditIndex\.json, line 2: is not JSON"):
        open_codes("2025-05", clone)


def test_published_schemas_follow_codesets_and_take_the_newest_record_version(clone):
    schemas = PublishedSchemas(clone)
    assert schemas.request_errors({"Header": HEADER, "Currency": "EUR"}) == []
    assert schemas.request_errors({"Header": HEADER, "Currency": "USD"})[0].startswith('/Currency: "USD"')
    assert schemas.record_errors({"Header": HEADER}) == ['/: "V10" is a required property']
    assert schemas.record_errors([]) == ["/Header: missing, or not an object"]


def test_reference_data_adds_to_the_built_in_lists_however_it_was_saved(write, tmp_path):
    write(
        "Proprietary Indices.csv",
        "Ours\r\n\r\n Index ;Asset Class\r\n1-A ;commodities\r\n;\r\n".encode("utf-16"),
    )
    write("iso-names.csv", "name,iso_name\nAUD-CPI,NA\n")
    codes = open_codes("2025-05", reference_data=tmp_path)
    assert {"1-A", "11423-BXRTGCUT"} <= codes.proprietary_indices["Commodities"]
    assert codes.iso_names["AUD-CPI"] == "NA"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("iso-names.csv", "name,iso_nam\na,b", "cell B1: unknown column 'iso_nam'.*mean 'iso_name'"),
        ("iso-names.csv", "name,iso_name\na,", "cell B2: is empty"),
        ("iso-names.csv", "name,iso_name\na,b,c", "cell C2: has no column name"),
        ("iso-names.csv", "name,iso_name\na,b\na,c", "cell B3: an earlier row gives 'a' as 'b'"),
        ("iso-names.csv", "a,b", "needs a header row with the columns name and iso_name"),
        ("iso-name.csv", "name,iso_name", "unknown file 'iso-name'.*did you mean 'iso-names'"),
        ("equity-index-isins.csv", "index,isin\na,FR1", "cell B2: 'FR1' is not an ISIN"),
        ("proprietary-indices.csv", "asset_class,index\nEquities,a", "cell A2: .*did you mean 'Equity'"),
        ("iso-names.csv", "name,iso_name", "has no rows"),
        ("notes.txt", "", "holds none of"),
    ],
)
def test_a_mistake_in_reference_data_is_named(write, tmp_path, name, content, message):
    write(name, content)
    with pytest.raises(InputError, match=message):
        read_reference_data(tmp_path)


def test_a_foreign_database_is_refused_untouched(write):
    path = write("notes.db", "my notes " * 50)
    with pytest.raises(InputError, match=r"notes\.db"):
        open_api(db=path)
    assert path.read_text() == "my notes " * 50


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_dsbs_own_files_load(shared, edition):
    codes = open_codes(edition, shared / "definitions", shared / "reference-data")
    assert len(codes.commodity_rates) > 1000
    assert len(codes.proprietary_indices["Commodities"]) > 3000
    schemas = PublishedSchemas(shared / "definitions" / edition)
    request = fixtures.request("Other.Swap.Non_Standard", edition)
    assert schemas.request_errors(request) == []
    request["Attributes"]["UnderlyingAssetClass"]["Rates"]["ReferenceRate"] = ["NO-SUCH-RATE"]
    [error] = schemas.request_errors(request)
    assert error.startswith("/Attributes/UnderlyingAssetClass/Rates/ReferenceRate/0: ")
