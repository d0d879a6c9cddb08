"""Fields and rules that templates of every asset class share."""

from collections.abc import Iterable
from typing import NamedTuple

from dsb_reference.derivation.cfi import STYLES, TYPES, VALUATION_LETTERS
from dsb_reference.fields import DATE, Field, Schema, code, enum, holding, integer, one_of, optional
from dsb_reference.normalization.numbers import plain_number
from dsb_reference.template import Check, Derivation, Step
from dsb_reference.terms import CHARACTERISTIC, PROP, Json, term_for
from dsb_reference.validation import foreign_exchange, general, rates, underliers
from dsb_reference.wording import messages

CFD = "Contract for Difference (CFD)"
FORWARD_PRICE = "Forward price of underlying instrument"

ANY_ISIN = "^[A-Z]{2}[A-Z0-9]{9}[0-9]$"
SECURITY_ISIN = "^(?!(EZ|QZ))[A-Z]{2}[A-Z0-9]{9}[0-9]$"
SWAP_ISIN = "^[EZ]{2}[A-Z0-9]{9}[0-9]$"
ANY_UPI = "^QZ([0-9BCDFGHJ-NPQ-TVWXZ]){10}$"

CURRENCY = Field("NotionalCurrency", code("currencies"))
OTHER_CURRENCY = Field("OtherNotionalCurrency", code("currencies"))
EXPIRY = Field("ExpiryDate", DATE)
MULTIPLIER = Field(
    "PriceMultiplier", {"default": 1, "type": "number", "minimum": 0, "exclusiveMinimum": True}
)
OPTION_TYPE = Field("OptionType", enum(*TYPES))
OPTION_STYLE = Field("OptionExerciseStyle", enum(*STYLES))
VALUATION = Field("ValuationMethodorTrigger", enum(*VALUATION_LETTERS))
UNITS = enum("DAYS", "WEEK", "MNTH", "YEAR")
BASKET = {"Basket": [Field("Basket", holding([]))]}

PLAIN_MULTIPLIER = Step("COM-N-07", plain_number("PriceMultiplier"), "PriceMultiplier")


def trigger(*values: str) -> Field:
    return Field("ReturnorPayoutTrigger", enum(*values))


def delivery(*values: str) -> Field:
    return Field("DeliveryType", enum(*values))


def term(name: str, least: int = -999, *, zero: bool = True) -> tuple[Field, ...]:
    value = integer(least, 999) | ({} if zero else {"not": {"type": "integer", "enum": [0]}})
    return Field(f"{name}Value", value), Field(f"{name}Unit", UNITS)


def term_of_contract() -> Field:
    given = term("TermofContract", least=1)
    calculated = (
        Field("EffectiveDate", DATE),
        optional(Field("ExpiryDateAdjusted", {"default": False, "type": "boolean", "enum": [False]})),
        optional(Field("TenorCalculationMethod", {"default": "ESMA", **enum("ESMA")})),
    )
    return Field(
        "TermofContract", one_of({"By Tenor": given, "By Effective Date": calculated}), recorded=given
    )


class Defaults(NamedTuple):
    fields: tuple[Field, ...]
    steps: tuple[Step, ...]


def defaults(rule: str, delivery_type: Field, default_delivery: str, *, multiplier: bool) -> Defaults:
    """An ISIN's delivery type and multiplier. Only a request may leave out one that has a default."""
    fields, values = [], {}
    for field, value in ((delivery_type, default_delivery), (MULTIPLIER, int(multiplier))):
        if value:
            values[field.key] = value
            field = Field(field.key, field.schema | {"default": value}, required=False, recorded=(field,))
        fields.append(field)
    filling = Step(rule, lambda terms, context: {key: one for key, one in values.items() if key not in terms})
    return Defaults(tuple(fields), (filling, PLAIN_MULTIPLIER))


def underlier_id(
    source: str, schema: Schema, leg: str = "", *, beside: Iterable[Field] = ()
) -> tuple[Field, Field]:
    """How a UPI request names an underlier. The record has it under its own key."""
    key = term_for(source, [field.key for field in beside])
    return (
        Field(f"{leg}UnderlierIDSource", enum(source), recorded=()),
        Field(f"{leg}UnderlierID", schema, recorded=(Field(leg + key, schema),)),
    )


def any_one_recorded(choices: Iterable[Iterable[Field]]) -> tuple[Field, ...]:
    """What a record may hold of a request that had one of these forms."""
    fields = [one for form in choices for field in form for one in field.recorded or (field,)]
    return tuple({one.key: optional(one) for one in fields if not one.key.endswith("IDSource")}.values())


def single_or_basket(choices: dict[str, tuple[Field, ...]], leg: str = "") -> Field:
    """A leg of a UPI request: one underlier in one of these forms, or a basket. The record has it flat."""
    [first, *others] = choices.values()
    single = (Field("UnderlierType", one_of(choices)),) if others else first
    characteristic = Field(leg + CHARACTERISTIC, enum("Single", "Basket"))
    return Field(
        f"{leg}Underlying",
        one_of({"Single Underlier": single, **BASKET}),
        recorded=(characteristic, *any_one_recorded(choices.values())),
    )


def general_checks(expiry: str, multiplier: str, currency: str) -> tuple[Check, ...]:
    """The checks of every ISIN request, under the ids that its asset class gives them."""
    return (
        Check(expiry, general.expiry_is_no_date, messages.EXPIRY_FORMAT, "ExpiryDate"),
        Check(expiry, general.expiry_too_early, messages.EXPIRY_TOO_EARLY, "ExpiryDate"),
        Check(expiry, general.expiry_too_late, messages.EXPIRY_TOO_LATE, "ExpiryDate"),
        Check(multiplier, general.multiplier_too_large, messages.MULTIPLIER_TOO_LARGE, "PriceMultiplier"),
        Check(currency, general.currency_after_expiry, messages.CURRENCY_AFTER_EXPIRY, "ExpiryDate"),
    )


def effective_date_checks(no_date: str, block: str = "") -> tuple[Check, ...]:
    return tuple(
        Check(rule, breach, message, "EffectiveDate", block)
        for rule, breach, message in (
            (no_date, rates.effective_is_no_date, messages.EFFECTIVE_FORMAT),
            ("OTH-V-RATES-03", rates.effective_not_before_expiry, messages.EFFECTIVE_TOO_LATE),
            # Such a date is always before 1970 too, so this message can only show if it comes first.
            ("OTH-V-RATES-03", rates.effective_too_long_before_expiry, messages.TENOR_TOO_LONG),
            ("OTH-V-RATES-03", rates.effective_too_early, messages.EFFECTIVE_TOO_EARLY),
        )
    )


def pair_checks(block: str = "") -> tuple[Check, ...]:
    return (
        Check(
            "OTH-V-FX-01a",
            foreign_exchange.identical_pair,
            messages.IDENTICAL_CURRENCIES,
            OTHER_CURRENCY.key,
            block,
        ),
        Check(
            "OTH-V-FX-02",
            foreign_exchange.yuan_outside_hong_kong,
            messages.HONG_KONG,
            "PlaceofSettlement",
            block,
        ),
    )


def registered(rule: str, asset_class: str, block: str = "") -> Check:
    return Check(
        rule, underliers.unregistered_for(asset_class), messages.UNREGISTERED[asset_class], PROP, block
    )


def different_currencies(rule: str, block: str = "") -> Check:
    return Check(rule, general.identical_currencies, messages.IDENTICAL_CURRENCIES, OTHER_CURRENCY.key, block)


def fixed(rule: str, key: str, value: Json) -> Derivation:
    schema = {"type": "integer" if isinstance(value, int) else "string"}
    return Derivation(rule, key, lambda facts, context: value, schema=schema)


def issuer(rule: str) -> Derivation:
    return fixed(rule, "IssuerorOperatoroftheTradingVenueIdentifier", "NA")
