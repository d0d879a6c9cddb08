"""The sheets hold the documents' printed tables whole, cell for cell. Rows are placed by what they send."""

import re

import pytest

from dsb_conformance.cases import suite
from dsb_conformance.model.editions import DEFAULT_EDITION

BASES = "AGRI NRGY ENVR FRGT FRTL INDP INFL OEST METL MCEX PAPR POLY OTHC OTHR".split()  # noqa: SIM905
KINDS = ("ReferenceRate", "UnderlyingInstrumentIndex", "UnderlyingInstrumentIndexProp")
INSTRUMENTS = {"FWD": "Forward", "OPT": "Option", "SWP": "Swap", "OTH": "Other"}


@pytest.fixture
def printed(shared):
    def between(document, start, end="\0"):
        text = (shared / "spec" / f"{document}.txt").read_text(encoding="utf-8")
        return text.rpartition(start)[2].partition(end)[0]

    return between


def rows_of(*sheets):
    rows = [case.row for case in suite.load().of_edition(DEFAULT_EDITION) if case.row]
    return [row for row in rows if f"{row.info.document}/{row.info.place.sheet}" in sheets]


def sent(row):
    """The commodity attributes of a row's request, or of its faulty one."""
    attributes = (row.faulty or row.first).request(DEFAULT_EDITION)["Attributes"]
    return attributes.get("UnderlyingAssetClass", {}).get("Commodities", attributes)


def codes_of(product):
    if isinstance(product, str):
        return [product]
    return [
        one
        for key, rest in product.items()
        for one in [key, *codes_of(rest)]
        if one != "AdditionalSubProduct"
    ]


def base_of(row):
    return codes_of(sent(row)["BaseProduct"])[0]


def counts_of(row):
    lists = [sent(row)["Underlying"].get(kind, []) for kind in KINDS]
    return tuple(min(len(found[KINDS[0]] if isinstance(found, dict) else found), 2) for found in lists)


def expected(row, key):
    return next(one.readings[0] for one in row.expectations if one.path == ("Derived", key))


def base_letters(printed):
    types = re.findall(
        r"(\w{4}) Mapped to => (.+)", printed("DSB-2678", "1. Underlying Asset Type", "2. Class")
    )
    letters = re.findall(
        r"^(?:Underlying Asset Type )?(.+) ([A-Z])$",
        printed("DSB-2678", "2. Classification Type", "Return or"),
        re.M,
    )
    by_start = {name[:4].lower(): letter for name, letter in letters}
    return {base: by_start[name[:4].lower()] for base, name in types if base in BASES}


def test_the_matrix_of_dsb_2678(printed):
    letters, table = base_letters(printed), printed("DSB-2678", "Appendix 3: OTC ISIN CFI Codes")
    wanted = {}
    for asset, kind, name, text in re.findall(r"^(CMD|OTH) (\w{3}) (\w+)([^•]*)", table, re.M):
        cells = []
        for cell in text.split():
            # A second code in a cell is the exception for MCEX.
            if "(M)" in cell or cell[2] == "Q":
                cells[-1].append(re.sub("[()]", "", cell))
            else:
                cells.append([cell.lstrip("*")])
        template = f"{'Other' if asset == 'OTH' else 'Commodities'}.{INSTRUMENTS[kind]}.{name}"
        for column, cell in enumerate(cells):
            for base in BASES if asset == "CMD" else [""]:
                code = cell[-1] if base == "MCEX" else cell[0]
                wanted[template, column, base] = code.replace("TP*", f"T{letters.get(base)}*")
    assert len(wanted) == 6 * 7 * 14 + 4 * 7

    found = set()
    for row in rows_of("DSB-2678/cfi-matrix", "DSB-2678/other-cfi-matrix"):
        [(kind, count), *more] = [(at, count) for at, count in enumerate(counts_of(row)) if count]
        base = "" if row.info.template.startswith("Other.") else base_of(row)
        cell = row.info.template, 6 if more else 2 * kind + count - 1, base
        code = "N/A" if row.faulty else expected(row, "ClassificationType")
        assert re.fullmatch(wanted[cell].replace("*", "."), code), row.info.id
        found.add(cell)
    assert found == wanted.keys()


def test_the_underlier_counts_of_dsb_1609(printed):
    wanted = {}
    for line in re.findall(r"^(?:>?[01] ){3}[A-Z] [A-Z] [A-Z]$", printed("DSB-1609", "Appendix 3"), re.M):
        counts = tuple(2 if count == ">1" else int(count) for count in line.split()[:3])
        wanted |= {(counts, base): line.split()[3 + at] for at, base in enumerate(("AGRI", "INDP", "MCEX"))}
    assert len(wanted) == 26 * 3
    rows = rows_of("DSB-1609/underlier-counts")
    assert {(counts_of(row), base_of(row)): expected(row, "ClassificationType")[2] for row in rows} == wanted


def test_the_three_asset_type_tables_of_dsb_1609(printed):
    text = printed("DSB-1609", "Normalization Not Required", "Concatenation")
    pairs = re.findall(rf"^({'|'.join(BASES)}) (\w[\w ]*)$", text, re.M)
    assert len(pairs) == 3 * 14
    found = {}
    for row in rows_of("DSB-1609/asset-types"):
        table = 1 if sum(counts_of(row)) > 1 else 0 if counts_of(row)[0] else 2
        found[table, base_of(row)] = expected(row, "UnderlyingAssetType")
    assert found == {(at // 14, base): name for at, (base, name) in enumerate(pairs)}


def test_the_enum_titles_of_dsb_1609(printed):
    wanted = set(re.findall(r"(\w+\[(\w{4})\])", printed("DSB-1609", "Appendix 2\n", "Appendix 3")))
    assert {(row.enum_title, row.code) for row in rows_of("DSB-1609/enum-titles")} >= wanted
    assert len(wanted) > 100


def test_the_product_tree_of_dsb_1609(printed):
    """The appendix lists the tree depth first, with each code after its name."""
    text = printed("DSB-1609", "Appendix 1\n", "Appendix 2")
    wanted = re.findall(r"(?:^ |\w  )([A-Z]{4}) *$|\w  ([A-Z]{4})  (?=\w+  [A-Z]{4})", text, re.M)
    found, last = [], []
    for row in rows_of("DSB-1609/product-tree"):
        path = codes_of(sent(row)["BaseProduct"])
        found += [code for at, code in enumerate(path) if path[: at + 1] != last[: at + 1]]
        last = path
    assert found == [one or other for one, other in wanted]


def test_the_combinations_of_upi_0495(printed):
    text = printed("UPI-0495", "Classification\nType", "GUI Details")
    triggers = {"Contract for Difference (CFD)": "C", "Forward price of underlying instrument": "F"}
    deliveries = dict(re.findall(r"(CASH|PHYS) →\s+([CP])$", text, re.M))
    wanted = {
        (base, trigger, delivery): (f"JTBX{triggers[trigger]}{deliveries[delivery]}", f"NA/Fwd {short}")
        for base, short in re.findall(r"(\w{4}) →\s+(\w{4})$", text, re.M)
        for trigger in triggers
        for delivery in deliveries
    }
    assert len(wanted) == 14 * 2 * 2
    keys = ("BaseProduct", "ReturnorPayoutTrigger", "DeliveryType")
    assert wanted == {
        tuple(map(sent(row).get, keys)): (expected(row, "ClassificationType"), expected(row, "ShortName"))
        for row in rows_of("UPI-0495/combinations")
    }


def test_every_printed_name_of_dsb_2678_and_annex_5_is_expected_by_a_row(printed):
    examples = re.findall(r"^Example (\D.+?\d{8})$", printed("DSB-2678", "a. Full Name"), re.M | re.S)
    examples += re.findall(r"(?:Commodities|NA/)[\w ]+ GBP \d{8}", printed("Annex-5-Commodities", "# 4.2"))
    wanted = {" ".join(name.split()).replace("EZ1122334455", "<swap>") for name in examples}
    assert len(wanted) > 30
    rows = [case.row for case in suite.load().cases if case.row]
    assert wanted - {str(one.readings[0]) for row in rows for one in row.expectations} == set()
