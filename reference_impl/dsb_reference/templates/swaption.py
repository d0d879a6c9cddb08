"""Commodities.Option.Swaption."""

from dsb_reference.derivation import asset_type, underlier_names
from dsb_reference.derivation.cfi import ASSET_LETTERS
from dsb_reference.derivation.names import expiry, joined, option_type, underlier
from dsb_reference.editions import Edition
from dsb_reference.fields import Field, enum, pattern
from dsb_reference.normalization.parents import parent_of_swap
from dsb_reference.readings import letters, names, parents, requests
from dsb_reference.template import Check, Derivation, Step, Template
from dsb_reference.templates.commodity_kinds import ASSET_TYPE, OPTION, Level, Names, both_levels
from dsb_reference.templates.common import ANY_ISIN, ANY_UPI, SWAP_ISIN, underlier_id
from dsb_reference.terms import CURRENCY, ISIN, UPI
from dsb_reference.validation.commodities import invalid_upi, missing_swap
from dsb_reference.validation.underliers import invalid_isin, unallotted_prefix
from dsb_reference.wording import messages


def declare(edition: Edition) -> tuple[Template, Template]:
    asset = (Derivation("COM-D-07", ASSET_TYPE, asset_type.of_swap, readings=letters.OF_UNKNOWN_SWAP),)
    valid = (
        Check("COM-V-17a", invalid_isin, messages.INVALID_ISIN, ISIN),
        Check("COM-V-17c", unallotted_prefix, messages.UNALLOTTED_PREFIX, ISIN),
    )
    exists = Check("COM-V-17b", missing_swap, messages.MISSING_SWAP, ISIN, looks_up=True)
    if edition.swaption_follows_swap:
        isin = Level(
            (Field(ISIN, pattern(SWAP_ISIN)),),
            asset,
            (*valid, exists),
            parent_readings=(parents.OF_SWAP,),
        )
    else:
        given = Field(ASSET_TYPE, enum(*(name for name in ASSET_LETTERS if name != "Basket")))
        isin = Level(
            (Field(ISIN, pattern(ANY_ISIN)), given),
            (),
            valid,
            accepts=(requests.ON_ANY_ISIN,),
            parent_readings=(parents.OF_SWAP, letters.own_asset_letter(lambda terms, context: True)),
        )
    upi = Level(
        underlier_id("UPI", pattern(ANY_UPI)),
        asset,
        (Check("COM-V-17a", invalid_upi, messages.INVALID_UPI, UPI), exists._replace(key=UPI)),
        derivations=(
            Derivation(
                "UPI-06", "UnderlierName", underlier_names.of_swap, readings=(names.NO_TEXT, names.OF_SWAP)
            ),
        ),
    )
    full_name = joined("Commodities Swaption", underlier(ISIN), CURRENCY, expiry)
    return both_levels(
        OPTION,
        "Swaption",
        Names(full_name, "NA/O Swt", (option_type,)),
        isin,
        upi,
        to_parent=(Step("UPI-05a", parent_of_swap),),
        version="1M2",
    )
