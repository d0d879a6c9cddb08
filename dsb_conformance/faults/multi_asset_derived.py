"""Faults in a multi-asset instrument's CFI and ISO fields."""

from functools import partial

from dsb_conformance.faults.changes import (
    block,
    deriving,
    giving,
    having,
    lacking,
    lettering,
    mapping,
    replacing,
)
from dsb_conformance.faults.fault import ONE_CELL, ONE_TEMPLATE, PRINTED_ONLY, UNTIL_2025_05, Fault
from dsb_conformance.faults.schemas import plus, schema
from dsb_reference.derivation.iso import MULTIPLE_INDICES
from dsb_reference.places import PLACE_CODES
from dsb_reference.terms import BLOCKS, INDEX, PROP, RATE, Terms, entries

ISO_INDEX = "ISOUnderlyingInstrumentIndex"
fault = partial(Fault, on="Other.*")

_CODES_BY_POSITION = dict(
    zip((PLACE_CODES[place] for place in sorted(PLACE_CODES)), sorted(PLACE_CODES.values()), strict=True)
)


def _indices_of_first_block(right: str | None, facts: Terms) -> str | None:
    indices = next(filter(None, (entries(one, (INDEX, PROP)) for one in facts[BLOCKS].values())), [])
    return indices[0].split("-", 1)[-1][:25] if right == MULTIPLE_INDICES and len(indices) == 1 else right


def _commodity_rates_count(right: str | None, facts: Terms) -> str | None:
    return MULTIPLE_INDICES if right and RATE in block(facts, "Commodities") else right


FAULTS = (
    fault(
        "option-lacks-third-letter",
        "OTH-D-01a",
        "A multi-asset option has X for its third letter",
        lettering(3, "X"),
        on="Other.Option.*",
        origin="E-04",
    ),
    fault(
        "forward-is-classified-as-forward",
        "OTH-D-01a",
        "A multi-asset forward's CFI begins with J",
        lettering(1, "J"),
        on="Other.Forward.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "non-deliverable-is-c",
        "OTH-D-01a",
        "A non-deliverable option has the delivery letter C",
        lettering(6, "C", having(DeliveryType="Non-Deliverable")),
        on="Other.Option.*",
        origin=ONE_CELL,
    ),
    fault(
        "swap-is-always-cash",
        "OTH-D-01a",
        "A multi-asset swap is SMMXXC whatever its delivery",
        lettering(6, "C"),
        on="Other.Swap.*",
        origin=PRINTED_ONLY,
    ),
    fault(
        "option-type-mandatory",
        "OTH-D-01b",
        "A multi-asset option without type and style is refused",
        schema("Attributes", required=plus("OptionType", "OptionExerciseStyle")),
        on="Other.Option.*",
        origin="G-06",
    ),
    fault(
        "untyped-option-is-m",
        "OTH-D-01b",
        "An option without type and style has the letter M",
        lettering(4, "M", lacking("OptionExerciseStyle")),
        on="Other.Option.*",
        origin=ONE_CELL,
    ),
    fault(
        "chooser-is-optl",
        "OTH-D-02",
        "CFIOptionStyleandType says OPTL for a chooser",
        replacing("CFIOptionStyleandType", "Chooser", "OPTL"),
        origin=ONE_CELL,
    ),
    fault(
        "non-deliverable-is-iso-cash",
        "OTH-D-03a",
        "Non-Deliverable has the ISO delivery type CASH",
        giving("ISODeliveryType", "CASH", having(DeliveryType="Non-Deliverable")),
        origin=ONE_CELL,
    ),
    fault(
        "iso-delivery-only-when-optional",
        "OTH-D-03a",
        "ISODeliveryType is left out for cash and physical delivery",
        mapping("ISODeliveryType", {"CASH": None, "PHYS": None}),
        origin=PRINTED_ONLY,
    ),
    fault(
        "indices-counted-by-block",
        "OTH-D-04",
        "Indices in different blocks are not Multiple Indices",
        deriving(ISO_INDEX, _indices_of_first_block),
    ),
    fault(
        "equity-index-as-entered",
        "OTH-D-04",
        "The ISO index is an equity index's name as entered",
        mapping(ISO_INDEX, {"MSCI EM": "MSCI EM USD"}),
        editions=UNTIL_2025_05,
    ),
    fault(
        "commodity-rates-count",
        "OTH-D-05a",
        "A commodity rate makes ISOReferenceRate Multiple Indices",
        deriving("ISOReferenceRate", _commodity_rates_count),
    ),
    fault(
        "second-leg-named-like-first",
        "OTH-D-05a",
        "ISOOtherLegReferenceRate repeats ISOReferenceRate",
        deriving("ISOOtherLegReferenceRate", lambda right, facts: right and facts["ISOReferenceRate"]),
    ),
    fault(
        "euribor-has-no-iso-name",
        "OTH-D-05a",
        "EURIBOR is missing from the ISO names",
        mapping("ISOReferenceRate", {"EURI": "EURIBOR-Reuters"}),
        mapping("ISOOtherLegReferenceRate", {"EURI": "EURIBOR-Reuters"}),
        origin=ONE_CELL,
    ),
    fault(
        "place-coded-by-position",
        "OTH-D-06",
        "A place takes the code at its position in the other enumeration",
        mapping("ISOPlaceofSettlement", _CODES_BY_POSITION),
    ),
    fault(
        "only-hong-kong-has-a-code",
        "OTH-D-06",
        "No place but Hong Kong has an ISO code",
        deriving("ISOPlaceofSettlement", lambda right, facts: right if right == "HK" else None),
        origin=PRINTED_ONLY,
    ),
    fault(
        "always-a-commodity",
        "OTH-D-07a",
        "The commodity indicator is TRUE without a Commodities block",
        giving("CommodityDerivativeIndicator", "TRUE"),
    ),
    fault(
        "never-a-commodity",
        "OTH-D-07b",
        "The commodity indicator is always FALSE, as Annex 6 prints it",
        giving("CommodityDerivativeIndicator", "FALSE"),
        origin="G-07",
        strict=True,
    ),
    fault(
        "issuer-with-a-slash",
        "OTH-D-08",
        "The issuer of Other.Other is N/A",
        giving("IssuerorOperatoroftheTradingVenueIdentifier", "N/A"),
        on="Other.Other.*",
        origin=ONE_TEMPLATE,
    ),
)
