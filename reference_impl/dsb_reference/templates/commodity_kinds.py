"""What commodity swaps, options and forwards each share, and how a product gets its two templates."""

from typing import NamedTuple

from dsb_reference.derivation import asset_type, cfi, names, underlier_names
from dsb_reference.editions import Edition
from dsb_reference.fields import Field, optional, together
from dsb_reference.normalization.numbers import default_multiplier
from dsb_reference.readings import letters, parents
from dsb_reference.readings.names import NO_TEXT, gaps
from dsb_reference.template import (
    Check,
    Derivation,
    Letter,
    Narrower,
    Parentage,
    Reading,
    Rule,
    Step,
    Template,
)
from dsb_reference.templates import commodity_fields, common
from dsb_reference.templates.common import CFD, FORWARD_PRICE, delivery, fixed, trigger

ASSET_TYPE = "UnderlyingAssetType"

_KEY_RULES = {
    **dict.fromkeys(commodity_fields.LEVELS, "COM-N-06a"),
    **dict.fromkeys(
        ("ISOUnderlyingInstrumentIndex", "ISOReferenceRate", "ISOOtherLegReferenceRate"), "COM-D-12a"
    ),
    ASSET_TYPE: "ED-05",
}
# At UPI level the documents' rules hold only through "the shape of the schema and the CFI of its ISINs".
_OF_ISINS = "REC-01 COM-D-01 COM-D-02 COM-D-03 COM-D-04 COM-D-05 COM-D-07 COM-D-08a COM-D-09a UPI-05a"
_NO_TYPE = (letters.without_type("COM-D-09b"),)


class Kind(NamedTuple):
    name: str
    abbreviation: str
    fields: tuple[Field, ...]
    cfi: Rule
    of_base_product: Rule
    spelled_out: tuple[Derivation, ...]  # what a UPI record says about its CFI's letters
    letters: tuple[Letter, ...] = ()
    type_part: tuple[names.Part, ...] = ()  # of the short name

    def with_optional_type(self) -> "Kind":
        """COM-V-16."""
        pair = (common.OPTION_TYPE, common.OPTION_STYLE)
        if pair[0] not in self.fields:
            return self
        return self._replace(fields=(*together(*pair), *(one for one in self.fields if one not in pair)))


class Level(NamedTuple):
    """A product's own part of its template at one level."""

    fields: tuple[Field, ...]
    asset_type: tuple[Derivation, ...]
    checks: tuple[Check, ...] = ()
    steps: tuple[Step, ...] = ()
    derivations: tuple[Derivation, ...] = ()
    accepts: tuple[Narrower, ...] = ()
    parent_readings: tuple[Reading, ...] = ()


class Names(NamedTuple):
    full: Rule
    short_start: str
    short_parts: tuple[names.Part, ...]  # a UPI's short name ends after these
    currencies: tuple[names.Part, ...] = ("NotionalCurrency",)
    rules: tuple[str, str] = ("COM-D-10a", "COM-D-11a")


def _delivery_name(election: str) -> Derivation:
    return Derivation("UPI-05a", "CFIDeliveryType", cfi.delivery_name(election))


SWAP = Kind(
    "Swap",
    "Swap",
    (trigger(CFD, "Total Return"), delivery("CASH", "PHYS", "OPTL")),
    cfi.commodity_swap,
    asset_type.of_base_product,
    (_delivery_name("Elect at Settlement"),),
)
OPTION = Kind(
    "Option",
    "O",
    (common.OPTION_TYPE, common.OPTION_STYLE, common.VALUATION, delivery("CASH", "PHYS", "OPTL")),
    cfi.commodity_option,
    asset_type.of_base_product,
    (
        Derivation("UPI-05a", "CFIOptionStyleandType", cfi.style_and_type, narrower=_NO_TYPE),
        _delivery_name("Elect at Exercise"),
    ),
    (Letter(4, _NO_TYPE),),
    (names.option_type,),
)


def forward(edition: Edition) -> Kind:
    triggers = trigger(CFD, FORWARD_PRICE, *(["Spreadbets"] if edition.commodity_spreadbets else []))
    return Kind(
        "Forward",
        "Fwd",
        (triggers, delivery("CASH", "PHYS")),
        cfi.commodity_forward,
        asset_type.of_forward_base_product,
        (_delivery_name(""),),
        (Letter(5, (letters.SPREADBETS,)),),
    )


def both_levels(
    kind: Kind,
    use_case: str,
    naming: Names,
    isin: Level,
    upi: Level,
    *,
    multiplier_defaults: bool = True,
    schema_rules: tuple[str, str] = ("COM-V-01a", "COM-V-01b"),
    to_parent: tuple[Step, ...] = commodity_fields.to_parent(),
    version: str = "1M1",
    upi_rule: str = "UPI-05a",
) -> tuple[Template, Template]:
    product = f"Commodities.{kind.name}.{use_case}"
    own_letters = (Letter(3, spells=ASSET_TYPE), *kind.letters)
    classification = Derivation("COM-D-09a", "ClassificationType", kind.cfi, letters=own_letters)
    multiplier = common.MULTIPLIER
    if multiplier_defaults:
        multiplier = optional(multiplier)._replace(recorded=(multiplier,))
    short_name = names.joined(naming.short_start, *naming.short_parts, *naming.currencies, names.expiry)
    # UPI-0495 prints the short name of the one template that it covers.
    upi_naming = "UPI-01" if upi_rule == "UPI-01" else "UPI-06"
    return (
        Template(
            product,
            "ISIN",
            version,
            fields=(common.CURRENCY, common.EXPIRY, *kind.fields, *isin.fields, multiplier),
            checks=(*common.general_checks("COM-V-10", "COM-V-11", "COM-V-12"), *isin.checks),
            steps=(common.PLAIN_MULTIPLIER, Step("COM-N-05", default_multiplier), *isin.steps),
            derivations=(
                *isin.asset_type,
                classification,
                *isin.derivations,
                Derivation(naming.rules[0], "FullName", naming.full, readings=gaps("COM-D-10c", naming.full)),
                Derivation(naming.rules[1], "ShortName", short_name, readings=gaps("COM-D-11c", short_name)),
                fixed("COM-D-13a", "CommodityDerivativeIndicator", "TRUE"),
                common.issuer("COM-D-13a"),
            ),
            schema_rule=schema_rules[0],
            to_parent=to_parent,
            parentage=Parentage(
                narrower=(parents.SECOND_LEG_WITHOUT_ONE_RATE,),
                readings=(*isin.parent_readings, *parents.COMMODITY_LEGS),
            ),
            accepts=isin.accepts,
            key_rules=_KEY_RULES,
            blank_rules=commodity_fields.blank_rules("ISIN", "COM-N-06b", "COM-N-06a"),
        ),
        Template(
            product,
            "UPI",
            "1",
            fields=(*upi.fields, *kind.fields),
            checks=upi.checks,
            steps=upi.steps,
            derivations=(
                *upi.asset_type,
                classification,
                Derivation(upi_naming, "ShortName", names.joined(naming.short_start, *naming.short_parts)),
                *upi.derivations,
                Derivation("UPI-06", "UnderlierName", underlier_names.of_legs, readings=(NO_TEXT,)),
                *kind.spelled_out,
            ),
            schema_rule=schema_rules[1],
            accepts=upi.accepts,
            key_rules=dict.fromkeys(commodity_fields.LEVELS, "COM-N-06a"),
            through=dict.fromkeys(_OF_ISINS.split(), upi_rule),
        ),
    )
