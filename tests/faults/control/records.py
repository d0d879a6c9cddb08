"""Control faults in records, and in what makes two requests one instrument."""

from dsb_conformance.faults.fault import AS_TYPED, Change, Fault
from dsb_conformance.faults.identity import _keyed_also_by
from dsb_conformance.faults.keys import Rekeyed
from dsb_reference.engine import Instrument
from dsb_reference.identifiers import isin_check_digit
from dsb_reference.service.api import Api
from dsb_reference.terms import Record, read


class DoubledFromTheLeft(Api):
    def allocate(self, instrument: Instrument, key: str) -> str:
        right = super().allocate(instrument, key)
        digits = "".join(str(int(character, 36)) for character in right[:11])
        # A zero at the end moves the doubling by one place, and adds nothing.
        padded = digits if len(digits) % 2 else digits + "0"
        return right[:11] + isin_check_digit(padded) if instrument.level == "ISIN" else right


class KeyedWithoutHeader(Rekeyed):
    def key(self, instrument: Instrument, request: Record | None) -> str:
        return instrument.key.removeprefix(instrument.template if instrument.level == "ISIN" else "")


def _multiplier_as_text(record: Record) -> None:
    record["Attributes"]["PriceMultiplier"] = str(record["Attributes"]["PriceMultiplier"])


def _expired_by_overflow(record: Record) -> None:
    if record["Attributes"]["ExpiryDate"] > "2038-01-19":
        record["ISIN"]["Status"] = "Expired"


def _effective_date(attributes: Record) -> str:
    return str(read(attributes)["UnderlyingAssetClass"].get("Rates", {}).get("EffectiveDate", ""))


FAULTS = (
    Fault(
        "multiplier-recorded-as-text",
        "REC-01",
        "The record has the price multiplier in quotes",
        Change(record=_multiplier_as_text),
        on="*.ISIN",
    ),
    Fault(
        "expired-after-2038",
        "ID-STATUS",
        "An expiry beyond the 32-bit clock, in January 2038, gives the status Expired",
        Change(record=_expired_by_overflow),
        on="*.ISIN",
    ),
    Fault(
        "check-digit-doubles-from-left",
        "ID-ISIN",
        "An ISIN's check digit doubles from the left, which is wrong for an even number of digits",
        Change(api=DoubledFromTheLeft),
    ),
    Fault(
        "key-ignores-header",
        "COM-N-07",
        "Equal attributes under two templates share an ISIN",
        Change(api=KeyedWithoutHeader),
    ),
    Fault(
        "keyed-before-default",
        "COM-N-07",
        "A missing price multiplier and the multiplier 1 get different ISINs",
        _keyed_also_by(lambda attributes: "PriceMultiplier" in attributes, "Commodities."),
        origin=AS_TYPED,
    ),
    Fault(
        "keyed-on-effective-date",
        "COM-N-07",
        "An effective date and the term that it gives get different ISINs",
        _keyed_also_by(_effective_date, "Other."),
        origin=AS_TYPED,
    ),
)
