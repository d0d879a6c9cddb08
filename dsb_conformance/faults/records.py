"""Faults in a record's sections, identifier and status."""

from dsb_conformance.faults.changes import afterwards, having, unnormalized
from dsb_conformance.faults.fault import ONE_CELL, ONE_TEMPLATE, SUPERSEDED, Change, Fault
from dsb_conformance.faults.schemas import plus, schema
from dsb_reference.engine import Instrument
from dsb_reference.identifiers import ALPHABET, isin_check_digit
from dsb_reference.service.api import Api
from dsb_reference.terms import Record


class LettersSkippedInCheckDigit(Api):
    def allocate(self, instrument: Instrument, key: str) -> str:
        right = super().allocate(instrument, key)
        digits = "".join(filter(str.isdigit, right[:11]))
        return right[:11] + isin_check_digit(digits) if instrument.level == "ISIN" else right


class CountryPrefix(Api):
    def allocate(self, instrument: Instrument, key: str) -> str:
        right = super().allocate(instrument, key)
        body = "XS" + right[2:11]
        return body + isin_check_digit(body) if instrument.level == "ISIN" else right


class SummedCheckCharacter(Api):
    def allocate(self, instrument: Instrument, key: str) -> str:
        right = super().allocate(instrument, key)
        if instrument.level != "UPI":
            return right
        return right[:11] + ALPHABET[sum(map(ALPHABET.index, right[:11])) % len(ALPHABET)]


def _zoned(record: Record) -> None:
    record["ISIN"]["LastUpdateDateTime"] += ".000Z"


def _nulls(record: Record) -> None:
    for section in (record["Attributes"], record["Derived"]):
        section.update({key: None for key, value in section.items() if value == ""})


FAULTS = (
    Fault(
        "record-lacks-final-price-type",
        "REC-01",
        "A non-standard forward's record drops FinalPriceType",
        Change(record=lambda record: record["Attributes"].pop("FinalPriceType")),
        on="Commodities.Forward.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "record-lacks-header",
        "REC-01",
        "A UPI record's header has no Level",
        Change(record=lambda record: record["Header"].pop("Level")),
        on="*.UPI",
    ),
    Fault(
        "tapo-recorded-as-option",
        "REC-01",
        "The transaction type TAPO is recorded as OPTN",
        afterwards(
            lambda terms: {"TransactionType": "OPTN"} if having(TransactionType="TAPO")(terms) else {}
        ),
        on="Commodities.*.ISIN",
        origin=ONE_CELL,
    ),
    Fault(
        "multiplier-rounded",
        "REC-01",
        "The price multiplier is recorded to two decimal places",
        afterwards(lambda terms: {"PriceMultiplier": round(terms["PriceMultiplier"], 2)}),
        on="*.ISIN",
    ),
    Fault(
        "record-leaks-internal-field",
        "REC-02",
        "Derived has a field that the record schema lacks",
        Change(record=lambda record: record["Derived"].update(SourceSystem="core")),
    ),
    Fault(
        "multi-asset-has-asset-type",
        "REC-02",
        "A multi-asset swap's ISIN record has UnderlyingAssetType",
        Change(record=lambda record: record["Derived"].update(UnderlyingAssetType="Other")),
        on="Other.Swap.*.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "version-keeps-its-v",
        "REC-03",
        "TemplateVersion is V1M1, as in the schema's file name",
        Change(record=lambda record: record.update(TemplateVersion=f"V{record['TemplateVersion']}")),
        on="*.ISIN",
        strict=True,
    ),
    Fault(
        "multiplier-not-defaulted",
        "COM-N-05",
        "A missing price multiplier stays missing",
        unnormalized("COM-N-05"),
        on="Commodities.*",
    ),
    Fault(
        "swaption-needs-multiplier",
        "COM-N-05",
        "A swaption without a price multiplier is refused",
        schema("Attributes", required=plus("PriceMultiplier")),
        on="*.Swaption.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "upi-keeps-blank-levels",
        "COM-N-06a",
        "A UPI record has empty strings for missing product levels",
        afterwards(lambda terms: {key: terms.get(key, "") for key in ("SubProduct", "AdditionalSubProduct")}),
        on="Commodities.*.UPI",
    ),
    Fault(
        "third-level-lost",
        "COM-N-06a",
        "A non-standard option's record has no additional sub product",
        afterwards(lambda terms: {"AdditionalSubProduct": ""}),
        on="Commodities.Option.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "missing-levels-are-null",
        "COM-N-06b",
        "A missing product level is null, as Annex 5 prints it",
        Change(record=_nulls),
        on="Commodities.*.ISIN",
        origin=SUPERSEDED,
        strict=True,
    ),
    Fault(
        "check-digit-skips-letters",
        "ID-ISIN",
        "An ISIN's check digit is taken over its digits alone",
        Change(api=LettersSkippedInCheckDigit),
    ),
    Fault("isin-prefix-xs", "ID-ISIN", "ISINs begin with XS", Change(api=CountryPrefix)),
    Fault(
        "upi-check-is-a-sum",
        "ID-UPI",
        "A UPI's check character is a plain sum modulo 30",
        Change(api=SummedCheckCharacter),
    ),
    Fault(
        "status-active",
        "ID-STATUS",
        "A fresh UPI has the status Active",
        Change(record=lambda record: record["Identifier"].update(Status="Active")),
        on="*.UPI",
    ),
    Fault(
        "new-with-a-reason",
        "ID-STATUS",
        "A new ISIN has a status reason",
        Change(record=lambda record: record["ISIN"].update(StatusReason="Created")),
        on="*.ISIN",
    ),
    Fault(
        "time-stamp-with-zone",
        "ID-STATUS",
        "LastUpdateDateTime has milliseconds and a zone",
        Change(record=_zoned),
        on="*.ISIN",
        strict=True,
    ),
)
