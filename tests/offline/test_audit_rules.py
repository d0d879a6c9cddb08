import copy
import random

import pytest

from dsb_conformance.model import wire
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.offline import across
from dsb_conformance.offline.auditor import Auditor, Criteria
from dsb_conformance.offline.ledger import Ledger
from dsb_conformance.offline.outcome import Entry
from dsb_conformance.properties.requests import renamed
from dsb_reference.identifiers import allocate
from tests.support.random_requests import LEGS, ODD_VALUES, RATES_SWAPS, SWAPS, draw
from tests.support.reference_requests import multi_asset, rates

SWAP, BASKET, SWAPTION = (
    "Commodities.Swap.Swap",
    "Commodities.Forward.Multi_Exotic_Forward",
    "Commodities.Option.Swaption",
)
COAL = {"NRGY": {"COAL": {}}}


def changed(record, **values):
    """A copy in which each key has that value, wherever it stands. A function gets the old value."""
    record = copy.deepcopy(record)
    for key, value in values.items():
        node = next(node for node, own in places(record) if own == key and not isinstance(node[own], dict))
        node[key] = value(node[key]) if callable(value) else value
    return record


def places(node):
    for key in node if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list) and key != "CFI":
            yield from places(node[key])


def letter(position, new):
    return lambda cfi: cfi[: position - 1] + new + cfi[position:]


def issue_at_random(service, each):
    """`each` is for a commodity template. A multi-asset one has more forms, and the others fewer."""
    chance, records, own = random.Random(6), [], {}
    for template, drawn in (SWAP, SWAPS), ("Rates.Swap.Fixed_Fixed", RATES_SWAPS):
        swap = service.issue(template)
        records += [swap, service.parent(swap)]
        own |= zip(drawn, (swap["ISIN"]["ISIN"], swap["ISIN"]["Parents"]["UPI"]), strict=True)
    for use_case, drawn in LEGS.items():
        for year, isin in enumerate(drawn, 2030):
            records.append(service.issue(f"Foreign_Exchange.Forward.{use_case}", ExpiryDate=f"{year}-01-01"))
            own[isin] = records[-1]["ISIN"]["ISIN"]
    counts = {"Commodities": each, "Other": each * 4}
    for name, schema in service.api.engine.schemas().items():
        for _ in range(counts.get(name.split(".")[1], 1 + each // 4) if name.startswith("Request.") else 0):
            if record := service.post(renamed(wire.loads(wire.dumps(draw(chance, schema))), own)).get(
                "record"
            ):
                records += [record, service.parent(record)] if wire.parent_of(record) else [record]
    return records


@pytest.mark.parametrize("edition", EDITIONS)
def test_nothing_that_the_reference_issues_is_accused(open_service, audit, edition):
    records = issue_at_random(open_service(edition), 20)
    assert len({tuple(record["Header"].values()) for record in records}) == (
        124 if edition == "2026-07" else 122
    )
    for options in (["--strict"], ["--strict", "--edition", edition]):
        result = audit(*records, options=options)
        assert (result.exit_code, result.report["records"]["passed"]) == (0, len(records)), result.text


def test_every_changed_derived_value_is_found(service):
    judge = Auditor(Criteria.load(None, None, None, strict=True))
    for record in issue_at_random(service, 2):
        for key, value in record["Derived"].items():
            if isinstance(value, str) and key != "UnderlierName":
                judgement = judge.record({**record, "Derived": {**record["Derived"], key: value[:-1] + "#"}})
                is_unlisted = any("an ISO name that our lists lack" in note for note in judgement.notes)
                assert judgement.differences or is_unlisted, (key, record)


def test_a_record_of_any_shape_is_judged_under_catalogued_rules(service):
    judge, chance = Auditor(Criteria.load(None, None, None, strict=False)), random.Random(1)
    records, rules = issue_at_random(service, 3), set()
    for _ in range(3000):
        record = copy.deepcopy(chance.choice(records))
        node, key = chance.choice(list(places(record)))
        if chance.random() < 0.25:
            del node[key]
        else:
            node[key] = chance.choice(ODD_VALUES)
        rules |= {difference.rule for difference in judge.record(record).differences}
    assert len(rules) > 30 and rules <= judge.criteria.standings.keys()


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"ClassificationType": letter(3, "K")}, "COM-D-01"),
        ({"ClassificationType": letter(6, "E")}, "COM-D-09a"),
        ({"ShortName": "NA/Swap"}, "COM-D-11a"),
        ({"ISIN": "EZ1122334455"}, "ID-ISIN"),
        ({"UPI": "QZSDCC2ZW7TB"}, "ID-UPI"),
        ({"Status": "Fresh"}, "ID-STATUS"),
        ({"ExpiryDate": "2035-02-30"}, "COM-V-10"),
        ({"UseCase": "swap "}, "REC-01"),
        ({"AssetClass": "Commodity"}, "REC-01"),
    ],
)
def test_one_fault_gives_one_finding_under_its_rule(service, audit, change, rule):
    result = audit(service.issue(BASKET), changed(service.issue(SWAP, BaseProduct=COAL), **change))
    assert (result.exit_code, result.found) == (1, {(rule, "failed", 2)})


def test_legs_out_of_order_fail(service, audit):
    record = service.issue("Commodities.Swap.Basis_Swap")
    attributes = record["Attributes"]
    for key in ("BaseProduct", "SubProduct", "AdditionalSubProduct", "ReferenceRate"):
        attributes[key], attributes[f"Other{key}"] = attributes[f"Other{key}"], attributes[key]
    assert ("COM-N-03a", "failed", 1) in audit(record).found


@pytest.mark.parametrize(
    ("time", "status", "options", "exit_code"),
    [
        ("2025-06-02T00:00:00", "New", [], 1),
        ("2025-05-01T00:00:00", "New", [], 0),
        ("2025-06-02T00:00:00", "Updated", [], 0),
        ("2025-05-01T00:00:00", "New", ["--edition", "2025-05"], 1),
        ("2025-06-02T00:00:00", "New", ["--edition", "2025-04"], 0),
    ],
)
def test_unsorted_underliers_pass_only_if_the_record_may_be_old(
    service, audit, time, status, options, exit_code
):
    record = service.issue(BASKET, Underlying={"ReferenceRate": ["BARLEY-ICE", "GOLD-COMEX"]})
    record = changed(
        record, ReferenceRate=["GOLD-COMEX", "BARLEY-ICE"], LastUpdateDateTime=time, Status=status
    )
    result = audit(record, options=options)
    assert (result.exit_code, result.found) == (
        exit_code,
        {("COM-N-01", "failed", 1)} if exit_code else set(),
    )


def test_a_record_cannot_be_right_for_an_edition_that_came_later(open_service, audit):
    record = open_service("2026-07").issue("Commodities.Forward.Forward", ReturnorPayoutTrigger="Spreadbets")
    assert audit(record).report["editions"] == {"2026-07": 1}
    assert audit(changed(record, LastUpdateDateTime="2025-06-02T00:00:00")).exit_code == 1


def test_a_cfi_array_an_old_minor_version_and_harmless_spellings_never_count(open_service, audit):
    record = changed(open_service("2025-04").issue(SWAP), TemplateVersion=1, PriceMultiplier=1.0)
    record["Derived"]["CFI"] = [{"Version": "2015", "Value": "XXXXXX"}]
    del record["ISIN"]["Parents"]
    assert audit(dict(reversed(record.items())), options=["--strict"]).exit_code == 0
    assert audit(changed(record, TemplateVersion="1M1")).found == {("UPI-02a", "failed", 1)}


def test_a_term_with_a_decimal_point_is_the_same_term(service, audit):
    record = service.issue("Other.Swap.Non_Standard")
    respelled = changed(record, ReferenceRateTermValue=float, TermofContractValue=float)
    assert audit(record, respelled, options=["--strict"]).exit_code == 0
    assert audit(changed(record, ReferenceRateTermValue=1.5)).found == {("OTH-V-GEN-01", "failed", 1)}


def test_a_version_of_no_edition_is_not_checked(service, audit):
    result = audit(
        changed(service.issue("Other.Swap.Non_Standard"), TemplateVersion=1, ShortName="NA/Swaps Oth Oth")
    )
    assert (result.exit_code, result.report["records"]["not-checked"], result.found) == (3, 1, set())


def test_the_other_reading_and_inferred_rules_warn_and_a_third_reading_fails(service, audit):
    pair = ["PULP-ICE", "Polyethylene Terephthalate - ICIS"]
    case_blind = changed(service.issue(BASKET, Underlying={"ReferenceRate": pair}), ReferenceRate=pair[::-1])
    two_products = service.issue("Commodities.Swap.Non_Standard", BaseProduct=COAL, OtherBaseProduct=COAL)
    base_letter = changed(two_products, ClassificationType=letter(3, "J"), UnderlyingAssetType="Energy")
    null_level = changed(service.issue(SWAP, BaseProduct=COAL), AdditionalSubProduct=None)
    result = audit(case_blind, base_letter, null_level)
    assert result.found == {("COM-N-02", "warned", 1), ("COM-D-06", "warned", 2), ("COM-N-06b", "warned", 3)}
    assert (result.exit_code, audit(base_letter, options=["--strict"]).exit_code) == (0, 1)
    assert audit(changed(two_products, ClassificationType=letter(3, "K"))).found == {
        ("COM-D-06", "failed", 1)
    }


def test_a_withdrawn_record_only_warns(service, audit):
    record = changed(service.issue(SWAP), ShortName="NA/Swap", Status="Deleted")
    assert audit(record).found == {("COM-D-11a", "warned", 1)}


def test_an_unlisted_code_is_no_fault_and_hides_none(service, audit):
    record = changed(service.issue(SWAP), ReferenceRate="NEW-RATE")
    index = service.issue(BASKET, Underlying={"UnderlyingInstrumentIndexProp": ["11423-BXRTGCUT"] * 2})
    result = audit(record, changed(index, UnderlyingInstrumentIndexProp=["1-A", "2-B"]), options=["--strict"])
    assert (result.exit_code, list(result.report["not_checked"].values())) == (0, [1, 1])
    assert "not checked: a code that our lists lack, in ReferenceRate (more with --definitions" in result.text
    assert audit(changed(record, ClassificationType=letter(3, "P"))).found == {("COM-D-01", "failed", 1)}


def test_an_iso_name_is_checked_only_if_it_is_listed(service, audit, tmp_path):
    record = service.post(multi_asset("Swap", {"Rates": rates("1 YEAR", "AUD", ["AUD-CPI"], "3 MNTH")}))[
        "record"
    ]
    record = changed(record, ReferenceRate=["AUD-NEW"])
    result = audit(record, options=["--strict"])
    assert result.exit_code == 0
    assert "an ISO name that our lists lack" in result.text
    (tmp_path / "iso-names.csv").write_text("name,iso_name\nAUD-NEW,ANEW\n")
    assert audit(record, options=["--reference-data", tmp_path]).found == {("OTH-D-05a", "failed", 1)}


def test_a_swaptions_letter_is_checked_only_with_its_swap(service, audit):
    swap = service.issue(SWAP, BaseProduct=COAL)
    right = service.issue(SWAPTION, UnderlyingInstrumentISIN=swap["ISIN"]["ISIN"])
    wrong = changed(right, ClassificationType=letter(3, "K"), UnderlyingAssetType="Metals")
    alone = audit(wrong)
    assert (alone.exit_code, "its swap is not in the input" in alone.text) == (0, True)
    assert audit(right, swap).report["not_checked"] == {}
    assert audit(wrong, swap).found == {("COM-D-07", "failed", 1)}
    assert audit(right, changed(swap, ClassificationType=letter(3, "K"))).found == {("COM-D-01", "failed", 2)}
    wrong_upi = changed(
        service.parent(right), ClassificationType=letter(3, "K"), UnderlyingAssetType="Metals"
    )
    assert audit(wrong_upi, service.parent(swap)).found == {("COM-D-07", "failed", 1)}


def test_an_isin_has_the_cfi_of_its_parent(service, audit):
    record, other = service.issue(SWAP, BaseProduct=COAL), service.issue(BASKET)
    record = changed(record, UPI=other["ISIN"]["Parents"]["UPI"])
    assert audit(record, service.parent(other)).found == {("UPI-03", "failed", 1)}


def test_a_parent_that_recurs_costs_its_isins_no_more_work():
    def steps(copies):
        ledger, taken = Ledger(), []
        parent = Entry("QZ", "Commodities.Swap.Swap.UPI", b"", "New", "", "STJTXC", "STJTXC")
        isin = Entry("", "Commodities.Swap.Swap", b"", "New", "", "STJTXC", "STJTXC", parent="QZ")
        ledger.add_records((n, 0, n, 0, *entry) for n, entry in enumerate([parent, isin] * copies, 1))
        ledger._database.set_progress_handler(lambda: taken.append(1), 100)
        assert list(across.differences(ledger)) == []
        return len(taken)

    assert steps(1000) < 11 * steps(100)


def test_two_identifiers_for_one_instrument(service, audit):
    first = service.issue(SWAP, PriceMultiplier=2)
    second = changed(first, ISIN=allocate("ISIN", "second"), PriceMultiplier=2.0)
    result = audit(first, second, second)
    assert result.found == {("COM-N-07", "failed", 2)}
    assert "the same instrument is at" in result.text
    later = "2025-07-01T00:00:00"
    for freed in ({"Status": "Deleted"}, {"Status": "Updated", "PriceMultiplier": 3}):
        assert audit(first, second, changed(first, LastUpdateDateTime=later, **freed)).found == set()


def test_one_identifier_for_two_instruments(service, audit):
    first = service.issue(SWAP)
    second = changed(first, PriceMultiplier=7, LastUpdateDateTime="2025-07-01T00:00:00")
    assert audit(first, second).found == {("COM-N-07", "failed", 2)}
    assert audit(first, changed(second, Status="Updated")).found == set()


def test_a_record_may_stand_in_several_daily_files(service, audit_files, lines_file):
    record = service.issue(SWAP, ExpiryDate="2025-06-30")
    expired = changed(record, Status="Expired", LastUpdateDateTime="2025-07-01T00:00:00")
    result = audit_files(lines_file(record), lines_file(record), lines_file(expired), "--strict")
    assert (result.exit_code, result.report["records"]["passed"]) == (0, 3)


@pytest.mark.parametrize("full_lists", [False, True])
def test_production_records_pass_and_fail_with_any_one_letter_changed(shared, audit, full_lists):
    lists = ["--definitions", shared / "definitions/2025-05", "--reference-data", shared / "reference-data"]
    records = list(map(wire.loads, (shared / "samples/other-option-upi.records").read_bytes().splitlines()))
    result = audit(*records, options=["--strict", *lists * full_lists])
    assert (result.exit_code, result.report["records"]["passed"], result.report["out_of_scope"]) == (
        0,
        28,
        {},
    )
    wrong = [changed(r, ClassificationType=letter(at, "Z")) for r in records[:27] for at in range(1, 7)]
    assert audit(*wrong, options=lists * full_lists).report["records"]["failed"] == len(wrong)


def test_an_edition_that_the_version_rules_out_is_all_that_is_said(open_service, service, audit):
    later, options = open_service("2026-07"), ["--edition", "2025-05"]
    why = "version 4 of Other.Swap.Non_Standard.InstRefDataReporting is of edition 2026-07, which --edition"
    result = audit(later.issue("Other.Swap.Non_Standard"), options=options)
    assert (result.exit_code, result.found, why in result.text) == (0, {("REC-03", "warned", 1)}, True)
    new = later.issue("Other.Swap.Non_Standard", DeliveryType="Elect at Settlement")
    result = audit(new, service.issue(SWAP), options=options)
    assert (result.exit_code, result.found, why in result.text) == (3, set(), True)
    assert result.text.startswith("incomplete: --edition 2025-05 rules out the version of 1 record\n")


def test_what_hinges_on_more_than_15_digits_only_warns(service, audit):
    largest = service.issue(SWAP, PriceMultiplier=99999999999999999)
    assert {found[1] for found in audit(changed(largest, PriceMultiplier=1e17)).found} == {"warned"}
    assert audit(changed(largest, PriceMultiplier=1e17), options=["--strict"]).exit_code == 1
    assert audit(changed(largest, PriceMultiplier=1e17, ShortName="NA/Swap")).exit_code == 1
    assert audit(changed(largest, PriceMultiplier=2e17)).exit_code == 1
    one, other = (service.issue(SWAP, PriceMultiplier=12345678901234560 + n) for n in (1, 2))
    assert audit(one, other).found == set()
    one_double, other_double = (
        changed(record, PriceMultiplier=1.234567890123456e16) for record in (one, other)
    )
    for pair in (one, one_double), (one_double, other_double):
        assert audit(*pair).found == {("COM-N-07", "warned", 2)}
    assert audit(one, changed(one, PriceMultiplier=12345678901239999)).found == {("COM-N-07", "failed", 2)}
