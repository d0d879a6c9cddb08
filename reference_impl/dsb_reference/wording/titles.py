"""The schemas as they are served: the ones that validate, with display names, enum titles and tool tips."""

import re
from collections.abc import Iterable

from dsb_reference.codes import Codes
from dsb_reference.derivation.cfi import STYLES, TYPES
from dsb_reference.fields import Schema
from dsb_reference.schemas import record_schema, request_schema, with_codes
from dsb_reference.template import Template
from dsb_reference.terms import PRODUCT_LEVELS
from dsb_reference.wording.product_titles import PRODUCT_TITLES
from dsb_reference.wording.tool_tips import TOOL_TIPS, VALUE_TIPS

# Other display names are the key with spaces between its words.
_DISPLAY_NAMES = {
    "UseCase": "Product",
    "Foreign_Exchange": "Foreign Exchange",
    "ReturnorPayoutTrigger": "Return or Payout Trigger",
    "ValuationMethodorTrigger": "Valuation Method or Trigger",
    "SingleorMultiCurrency": "Single or Multi Currency",
    "TermofContract": "Term of Contract",
    "TermofContractValue": "Term of Contract Value",
    "TermofContractUnit": "Term of Contract Unit",
    "PlaceofSettlement": "Place of Settlement",
    "ISOPlaceofSettlement": "ISO Place of Settlement",
    "CFIOptionStyleandType": "CFI Option Style and Type",
    "IssuerorOperatoroftheTradingVenueIdentifier": "Issuer or Operator of the Trading Venue Identifier",
}
_WORD_BREAK = re.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")
_ENUM_TITLES = {
    "BaseProduct": PRODUCT_TITLES,
    "AdditionalSubProduct": PRODUCT_TITLES,
    "OptionType": TYPES,
    "OptionExerciseStyle": STYLES,
    "DebtSeniority": {
        "SNDB": "Senior Debt",
        "MZZD": "Mezzanine",
        "SBOD": "Subordinated Debt",
        "JUND": "Junior Debt",
    },
}


def publish(templates: Iterable[Template], codes: Codes, *, cfi_array: bool) -> dict[str, Schema]:
    published = {}
    for template in templates:
        election = (
            "Elect at Exercise" if template.header["InstrumentType"] == "Option" else "Elect at Settlement"
        )
        enum_titles = _ENUM_TITLES | {"DeliveryType": {"CASH": "Cash", "PHYS": "Physical", "OPTL": election}}
        for name, purpose, bare in (
            (f"Request.{template.name}", "request for", request_schema(template)),
            (
                f"{template.name}.V{template.version}",
                "record of",
                record_schema(template, cfi_array=cfi_array),
            ),
        ):
            schema = with_codes(bare, codes)
            _add_words(schema, "", enum_titles)
            published[name] = {
                "$schema": "http://json-schema.org/draft-04/schema#",
                "title": name,
                "description": f"The {purpose} a {template.product} instrument at {template.level} level",
                **schema,
            }
    return published


def _add_words(schema: Schema, key: str, enum_titles: dict[str, dict[str, str]]) -> None:
    values, titles = schema.get("enum", []), enum_titles.get(key, {})
    if values and all(value in titles for value in values):
        schema["options"] = {"enum_titles": [titles[value] for value in values]}
    if tips := {value: tip for value, tip in VALUE_TIPS.get(key, {}).items() if value in values}:
        schema["elaboration"] = tips
    for form in schema.get("oneOf", ()):
        form["title"] = PRODUCT_TITLES.get(form["title"], form["title"])
        _add_words(form, key, enum_titles)
    if "items" in schema:
        _add_words(schema["items"], key, enum_titles)
    for name, field in schema.get("properties", {}).items():
        field.update(_label(name, field, key))
        _add_words(field, name, enum_titles)


def _label(key: str, schema: Schema, parent: str) -> Schema:
    # In the product tree a code's own title is on its branch; the object under it holds the next level.
    if key in PRODUCT_TITLES or key == "Basket":
        if parent not in PRODUCT_LEVELS or "oneOf" not in schema:
            return {"title": " "}
        key = "SubProduct"
    title = _DISPLAY_NAMES.get(key) or _WORD_BREAK.sub(" ", key)
    first_leg = key.removeprefix("OtherLeg").removeprefix("Other")
    if key in TOOL_TIPS:
        return {"title": title, "description": TOOL_TIPS[key]}
    if first_leg in TOOL_TIPS:
        return {"title": title, "description": f"Second leg. {TOOL_TIPS[first_leg]}"}
    return {"title": title}
