"""One record against one edition.

The reference derives the record again, and nearly always finds it the same. Where it does not, the checks
that judge the replies of a run say which rule is broken, so that both commands tolerate the same readings.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from dsb_conformance import consistency
from dsb_conformance.consistency.comparison import entries, section, text
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Record, with_whole_numbers
from dsb_conformance.offline.unlisted import Lists
from dsb_reference.codes import Codes
from dsb_reference.derivation.cfi import ASSET_LETTERS
from dsb_reference.engine import Engine
from dsb_reference.refusal import Refusal
from dsb_reference.terms import Lookup

# A parent UPI that no request gives: two currencies, and no second product.
NO_REQUEST = "UPI-05a"

_ADDED_BY_THE_DSB = ("CFI", "UnderlyingRecord")
_ISO_RATES = {"ISOReferenceRate": "ReferenceRate", "ISOOtherLegReferenceRate": "OtherLegReferenceRate"}
_INDEX = "UnderlyingInstrumentIndex"
_POSITION = re.compile(r"/\d+(?=/|$)")


@dataclass(slots=True)
class Rederived:
    request: Record
    attributes: Record | None = None
    derived: Record = field(default_factory=dict)
    refusal: Refusal | None = None
    notes: list[str] = field(default_factory=list)

    def equals(self, record: Record) -> bool:
        derived = dict(section(record, "Derived"))
        for key in _ADDED_BY_THE_DSB:
            derived.pop(key, None)
        return (
            self.attributes is not None
            and self.attributes == record.get("Attributes")
            and self.derived == derived
            and self.request["Header"] == record["Header"]
        )


class Rederiver:
    def __init__(self, edition: str, codes: Codes) -> None:
        self.edition = edition
        self.engine = Engine(edition, replace(codes, any_code=True))
        self._lists = Lists(codes)
        missing = ["--definitions"] * (not codes.full_codesets)
        missing += ["--reference-data"] * (not codes.full_reference_data)
        self._advice = f" (more with {' and '.join(missing)})" if missing else ""

    def rederive(self, record: Record) -> Rederived:
        again = self._as_it_stands(record)
        # A record may say 6.0 where a request must say 6.
        return self._as_it_stands(with_whole_numbers(record)) if again.refusal else again

    def _as_it_stands(self, record: Record) -> Rederived:
        again = Rederived({"Header": record["Header"], "Attributes": {}})
        try:
            again.request = self.engine.request_of(record)
            instrument = self.engine.resolve(again.request, _own_swap(record))
        except Refusal as refusal:
            again.refusal = refusal.with_traceback(None)
        else:
            again.attributes, again.derived = instrument.attributes, instrument.derived
            for key in dict.fromkeys(self._lists.lacking(instrument.attributes)):
                again.notes.append(f"a code that our lists lack, in {key}{self._advice}")
        return again

    def observe(self, record: Record, again: Rederived) -> tuple[list[Observation], list[str]]:
        """What does not agree, and what could not be checked."""
        seen = consistency.judge(again.request, record, edition=self.edition)
        seen = [observation for observation in seen if observation.agreement != "agrees"]
        notes = list(again.notes)
        if again.attributes is not None:
            judged = {observation.subject for observation in seen}
            seen += [
                own for own in self._by_reference_data(record, again, notes) if own.subject not in judged
            ]
            unknown = section(record, "Derived").keys() - again.derived.keys() - {*_ADDED_BY_THE_DSB}
            notes += [
                f"Derived.{key}, which no rule derives"
                for key in sorted(unknown)
                if f"Derived.{key}" not in judged
            ]
            if _has_looked_up_name(record, again):
                notes.append("an underlier's name, which the DSB looks up")
        return seen, notes

    def _by_reference_data(self, record: Record, again: Rederived, notes: list[str]) -> Iterator[Observation]:
        """A run relies on a few names only; an audit has the user's lists."""
        codes, derived = self.engine.codes, section(record, "Derived")
        blocks = section(section(record, "Attributes"), "UnderlyingAssetClass")
        equity = section(blocks, "Equity")
        indices = entries((section(equity, "Underlying") or equity).get(_INDEX))
        if listed := [index for index in indices if index in codes.index_isins]:
            subject = (
                f"Attributes.UnderlyingAssetClass.Equity{'.Underlying' * ('Underlying' in equity)}.{_INDEX}"
            )
            hint = "an index that has an ISIN stands under it"
            yield Observation("OTH-N-02a", subject, "differs", codes.index_isins[listed[0]], listed[0], hint)
            return
        rates = section(blocks, "Rates")
        rates = section(section(rates, "Underlying"), "ReferenceRate") or rates
        named = [("OTH-D-05a", key, entries(rates.get(leg))) for key, leg in _ISO_RATES.items()]
        for rule, key, names in [*named, ("OTH-D-04", f"ISO{_INDEX}", indices)]:
            expected = again.derived.get(key)
            if len(names) != 1 or expected in (None, derived.get(key)):
                continue
            if names[0] not in codes.iso_names:
                notes.append(f"an ISO name that our lists lack, in {key}{self._advice}")
            elif codes.iso_names[names[0]] == expected and _legs_stand(record, again):
                yield Observation(
                    rule, f"Derived.{key}", "differs", expected, derived.get(key), "not the listed name"
                )


def refused(refusal: Refusal) -> Observation:
    subject = _POSITION.sub("", refusal.pointer).strip("/").replace("/", ".") or "Attributes"
    return Observation(refusal.rule, subject, "differs", "a refusal", "an issued record", refusal.message)


def _legs_stand(record: Record, again: Rederived) -> bool:
    own, right = (
        section(section(attributes, "UnderlyingAssetClass"), "Rates")
        for attributes in (record["Attributes"], again.attributes)
    )
    return all(own.get(leg) == right.get(leg) for leg in _ISO_RATES.values())


def _has_looked_up_name(record: Record, again: Rederived) -> bool:
    own = section(section(record, "Derived"), "UnderlyingAssetClass")
    blocks = section(again.attributes, "UnderlyingAssetClass")
    return any(
        own.get(name) != named
        and not {"UnderlyingInstrumentISIN", "UnderlyingInstrumentLEI"}.isdisjoint(blocks[name])
        for name, named in section(again.derived, "UnderlyingAssetClass").items()
    )


def _own_swap(swaption: Record) -> Lookup:
    """A swap such as the swaption claims to have. The claim is checked once all records have been read."""

    def lookup(identifier: str) -> Record:
        derived = section(swaption, "Derived")
        claimed = text(derived.get("UnderlyingAssetType"))
        return {
            "Header": {"AssetClass": "Commodities", "InstrumentType": "Swap"},
            "Derived": {
                "UnderlyingAssetType": claimed if claimed in ASSET_LETTERS else "Other",
                "UnderlierName": text(derived.get("UnderlierName")),
            },
        }

    return lookup
