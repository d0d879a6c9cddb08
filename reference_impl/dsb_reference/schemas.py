"""A template's request and record schemas: bare for validation, and with titles for people."""

from dsb_reference.codes import Codes
from dsb_reference.fields import TEXT, Field, Schema, enum, holding, in_record, optional
from dsb_reference.template import Template


def request_schema(template: Template) -> Schema:
    return holding([_header(template), Field("Attributes", holding(template.fields))])


def record_schema(template: Template, *, cfi_array: bool) -> Schema:
    derived = {one.key: Field(one.key, one.schema, one.always) for one in template.derivations}
    return holding(
        [
            Field("TemplateVersion", TEXT if template.level == "ISIN" else {"type": ["string", "integer"]}),
            _header(template),
            _identification(template.level),
            Field("Derived", holding([*derived.values(), *([_cfi_array()] if cfi_array else [])])),
            Field("Attributes", holding(in_record(template.fields))),
        ]
    )


def with_codes(schema: Schema, codes: Codes | None) -> Schema:
    """A copy in plain draft-04: each codeset is an enumeration or, given no codes, any text."""
    plain = dict(schema)
    if (codeset := plain.pop("codeset", None)) and codes:
        plain["enum"] = list(dict.fromkeys(getattr(codes, codeset)))
    if "properties" in schema:
        plain["properties"] = {key: with_codes(one, codes) for key, one in schema["properties"].items()}
    if "items" in schema:
        plain["items"] = with_codes(schema["items"], codes)
    if "oneOf" in schema:
        plain["oneOf"] = [with_codes(one, codes) for one in schema["oneOf"]]
    return plain


def _header(template: Template) -> Field:
    return Field("Header", holding(Field(key, enum(value)) for key, value in template.header.items()))


def _identification(level: str) -> Field:
    statuses = ("New", "Updated", "Deleted", "Deprecated")
    common = [optional(Field("StatusReason", TEXT)), Field("LastUpdateDateTime", TEXT)]
    if level == "UPI":
        return Field("Identifier", holding([Field("UPI", TEXT), Field("Status", enum(*statuses)), *common]))
    parents = optional(Field("Parents", holding([Field("UPI", TEXT)])))
    status = Field("Status", enum(*statuses, "Expired"))
    return Field("ISIN", holding([Field("ISIN", TEXT), status, *common, parents]))


def _cfi_array() -> Field:
    letter = [Field("Code", TEXT), Field("Value", TEXT)]
    entry = [
        *(Field(key, TEXT) for key in ("Version", "VersionStatus", "Value")),
        Field("Category", holding(letter)),
        Field("Group", holding(letter)),
        Field("Attributes", {"type": "array", "items": holding([Field("Name", TEXT), *letter])}),
    ]
    return optional(Field("CFI", {"type": "array", "minItems": 1, "items": holding(entry)}))
