"""The refusal for a schema error: a short message at the field, under the narrowest rule that covers it."""

from jsonschema_rs import ValidationError

from dsb_reference import terms
from dsb_reference.codes import CODESETS, Codes
from dsb_reference.editions import Edition
from dsb_reference.fields import Schema
from dsb_reference.refusal import Refusal
from dsb_reference.template import Template
from dsb_reference.wording import messages
from dsb_reference.wording.quoting import listed, pointer_to, quoted, shortened
from dsb_reference.wording.refusals import placed

_GENERAL = {
    ("ExpiryDate", "pattern"): "OTH-V-GEN-03",
    ("PriceMultiplier", "exclusiveMinimum"): "OTH-V-GEN-04",
}
# By field and keyword, or by keyword on any field.
_RULES: dict[str, dict[tuple[str, str], str]] = {
    "Commodities": {
        ("ExpiryDate", "pattern"): "COM-V-10",
        ("PriceMultiplier", "exclusiveMinimum"): "COM-V-11",
        (terms.INDEX, "uniqueItems"): "ED-01",
        ("OptionType", "dependencies"): "COM-V-16",
        ("OptionExerciseStyle", "dependencies"): "COM-V-16",
        ("", "uniqueItems"): "COM-V-08",
        ("", "minItems"): "COM-V-03",
        ("", "minProperties"): "COM-V-03",
        ("", "additionalProperties"): "COM-V-01b",
        ("", "pattern"): "COM-V-01b",
        ("", "commodity_indices"): "COM-V-04",
        ("", "commodity_rates"): "COM-V-07",
    },
    "Rates": _GENERAL,
    "Foreign_Exchange": _GENERAL,
    "Other": {
        (terms.BLOCKS, "minProperties"): "OTH-V-GEN-02",
        **_GENERAL,
        (terms.ISIN, "pattern"): "OTH-V-ID-01",
        (terms.LEI, "pattern"): "OTH-V-ID-03",
        ("UnderlierID", "pattern"): "OTH-V-ID-03",
        ("StrikePrice", "exclusiveMinimum"): "OTH-V-EQ-01",
        ("StrikePrice", "exclusiveMaximum"): "OTH-V-EQ-01",
        ("SettlementCurrency", "dependencies"): "OTH-V-FX-03",
        ("DebtSeniority", "required"): "OTH-V-CR-04",
        **{(key, "required"): "OTH-V-CR-01" for key in terms.INDEX_FIELDS},
    },
}
_PUBLISHED = {
    ("ExpiryDate", "pattern"): messages.EXPIRY_FORMAT,
    ("PriceMultiplier", "exclusiveMinimum"): messages.MULTIPLIER_TOO_SMALL,
    ("DebtSeniority", "required"): messages.NO_SENIORITY,
}
_PLAIN = {
    "required": "is required",
    "additionalProperties": "is not a field of this template",
    "minProperties": "object has too few properties (found 0 but schema requires at least 1)",
    "minItems": "array must not be empty",
    "uniqueItems": "Array must have unique items",
    "not": "must not be 0",
}
_BOUNDS = {
    "minimum": "at least",
    "maximum": "at most",
    "exclusiveMinimum": "above",
    "exclusiveMaximum": "below",
}
# Of several errors, these say most: a misspelt key is also a missing one.
_FIRST = ("type", "additionalProperties")


def misshapen(errors: list[ValidationError], schema: Schema, template: Template) -> Refusal:
    error = min(errors, key=lambda one: (one.kind.name not in _FIRST, one.instance_path[:1] != ["Header"]))
    path, details = list(error.instance_path), error.kind.as_dict()
    keyword = "dependencies" if "dependencies" in error.schema_path else error.kind.name
    if "property" in details or "unexpected" in details:
        path.append(details.get("property") or details["unexpected"][0])
    key = next(step for step in reversed(path) if isinstance(step, str))
    rule = _rule(template, path, key, keyword, error)
    if keyword == "dependencies":
        message = placed(pointer_to(path[:-1]), _dependency(error, key, _node(schema, error)))
    elif key in terms.INDEX_FIELDS[2:] and keyword == "minimum" and error.instance == 0:
        rule, message = "OTH-V-CR-03", messages.ZERO_SERIES
    else:
        message = placed(pointer_to(path), _PUBLISHED.get((key, keyword)) or _words(error, errors, schema))
    return Refusal(message, rule, pointer_to(path))


def unlisted(error: ValidationError, schema: Schema, template: Template, codes: Codes) -> Refusal:
    codeset = _node(schema, error)["codeset"]
    pointer = pointer_to(error.instance_path)
    message = f"{pointer}: instance value ({quoted(error.instance)}) not found in enum {CODESETS[codeset]}"
    # No rate is both floating and an inflation rate, so no fuller list has one of the other kind.
    is_other_kind = codeset in ("floating_rates", "inflation_rates") and error.instance in codes.rates
    if not codes.full_codesets and not is_other_kind:
        message += f". {messages.LOAD_CODESETS}"
    rule = _RULES.get(template.header["AssetClass"], {}).get(("", codeset), template.schema_rule)
    return Refusal(message, rule, pointer, unlisted=not is_other_kind)


def _rule(template: Template, path: list[str | int], key: str, keyword: str, error: ValidationError) -> str:
    asset_class = template.header["AssetClass"]
    if key == "OtherUnderlying" and keyword == "dependencies" and "OtherBaseProduct" not in _keys(error):
        return "UPI-05a"
    if asset_class == "Commodities":
        if key == "BaseProduct" and keyword == "enum" and error.instance == "MCEX":
            return "COM-V-18"
        if terms.PRODUCT_LEVELS.keys() & error.instance_path and (keyword == "oneOf" or len(path) > 2):
            return "COM-V-02"
        if keyword == "enum" and _differs_in_case(error):
            return "COM-V-01b"
    elif keyword == "uniqueItems" and key == terms.INDEX and "Commodities" in path:
        return "ED-01"
    rules = _RULES.get(asset_class, {})
    return rules.get((key, keyword)) or rules.get(("", keyword), template.schema_rule)


def _keys(error: ValidationError) -> list[str]:
    return list(error.instance) if isinstance(error.instance, dict) else []


def _differs_in_case(error: ValidationError) -> bool:
    options = {str(option).casefold() for option in error.kind.as_dict()["options"]}
    return isinstance(error.instance, str) and error.instance.casefold() in options


def _node(schema: Schema, error: ValidationError) -> Schema:
    """The part of the schema that has the error's keyword."""
    node: terms.Json = schema
    for step in error.schema_path[:-1]:
        node = node[step]
    return dict(node)


def _words(error: ValidationError, errors: list[ValidationError], schema: Schema) -> str:
    keyword, details, value = error.kind.name, error.kind.as_dict(), error.instance
    if keyword == "type":
        # The validator reports NaN and numbers out of all range as null.
        found = "" if value is None else f", not {quoted(value)}"
        return f"must be of type {' or '.join(details['types'])}{found}"
    if keyword == "pattern":
        return messages.unlike(details["pattern"]).format(shortened(str(value)))
    if keyword == "enum":
        if str(error.instance_path[-1]).endswith("IDSource") and value in Edition.alternative_sources:
            return messages.OUT_OF_SCOPE.format(value)
        alike = [
            one for one in errors if one.instance_path == error.instance_path and one.kind.name == "enum"
        ]
        options = dict.fromkeys(option for one in alike for option in one.kind.as_dict()["options"])
        return f"instance value ({quoted(value)}) not found in enum: {listed(options)}"
    if keyword == "oneOf":
        required = [form["required"] for form in _node(schema, error)["oneOf"]]
        shared = set.intersection(*map(set, required)) if error.instance_path == ["Attributes"] else set()
        forms = dict.fromkeys(" + ".join(key for key in keys if key not in shared) for keys in required)
        found = listed([key for key in _keys(error) if key not in shared], most=4) or "nothing"
        return f"must hold exactly one of {', '.join(forms)}; found {found}"
    if keyword in _BOUNDS:
        return f"must be {_BOUNDS[keyword]} {details['limit']}, not {quoted(value)}"
    return _PLAIN[keyword]


def _dependency(error: ValidationError, missing: str, node: Schema) -> str:
    """In the words of the DSB's validator (OTH-V-FX-03w)."""
    present = _keys(error)
    key, needs = next((k, n) for k, n in node["dependencies"].items() if k in present and missing in n)
    absent = [one for one in needs if one not in present]
    return (
        f'property "{key}" of object has missing property dependencies '
        f"(schema requires [{listed(needs)}]; missing: [{listed(absent)}])"
    )
