"""Finds a request's template and holds the request against that template's schema."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from jsonschema_rs import Draft4Validator, ValidationError

from dsb_reference.codes import Codes
from dsb_reference.fields import Schema
from dsb_reference.refusal import Refusal
from dsb_reference.schemas import request_schema, with_codes
from dsb_reference.template import Template
from dsb_reference.terms import Json
from dsb_reference.wording import schema_errors
from dsb_reference.wording.unreadable import unknown_header, unreadable


def template_of(request: Json, templates: Mapping[str, Template]) -> Template:
    try:
        header = request["Header"]
        parts = header["AssetClass"], header["InstrumentType"], header["UseCase"], header["Level"]
        return templates[".".join(parts)]
    except (KeyError, TypeError):
        raise unknown_header(request, templates.values()) from None


class Conformity:
    """One template's compiled request schema."""

    def __init__(self, template: Template, codes: Codes) -> None:
        self._template = template
        self._codes = codes
        self._schema = request_schema(template)
        self._whole = self._compile(None if codes.any_code else codes)

    @cached_property
    def _with_any_code(self) -> Draft4Validator:
        return self._compile(None)

    def _compile(self, codes: Codes | None) -> Draft4Validator:
        return Draft4Validator(_bounded(with_codes(self._schema, codes)), validate_formats=False)

    def check(self, request: Json) -> Refusal | None:
        """Raises Refusal for a request of the wrong shape, and returns one for a code that the lists lack."""
        try:
            if self._whole.is_valid(request):
                return None
            misshapen = not self._with_any_code.is_valid(request)
            validator = self._with_any_code if misshapen else self._whole
            errors = list(_causes(validator.iter_errors(request)))
        except ValueError:
            raise unreadable(request, self._template.schema_rule) from None
        if misshapen:
            raise schema_errors.misshapen(errors, self._schema, self._template)
        return schema_errors.unlisted(errors[0], self._schema, self._template, self._codes)


def _bounded(schema: Schema) -> Schema:
    """jsonschema-rs skips the bounds of an integer too long to print, but does not take it for a number."""
    if schema.get("type") == "integer":
        schema["allOf"] = [{"type": "number"}]
    for below in (*schema.get("properties", {}).values(), *schema.get("oneOf", ())):
        _bounded(below)
    return schema


def _causes(errors: Iterator[ValidationError] | list[ValidationError]) -> Iterator[ValidationError]:
    """The errors, with a failed oneOf replaced by the errors of the form that was meant."""
    for error in errors:
        forms = error.kind.as_dict().get("context") if error.kind.name == "oneOf" else None
        if not forms:
            yield error
            continue
        distances = [_distance(form, len(error.instance_path)) for form in forms]
        nearest = [
            form for form, distance in zip(forms, distances, strict=True) if distance == min(distances)
        ]
        if len(nearest) > 1 and not any(map(_names_form, nearest[0])):
            yield error
        else:
            yield from _causes([one for form in nearest for one in form])


def _names_form(error: ValidationError) -> bool:
    """Whether the error is about a field whose value says which form is meant."""
    key = str(error.instance_path[-1])
    return error.kind.name == "enum" and key.endswith(("UnderlierIDSource", "StrikePriceType"))


def _distance(errors: list[ValidationError], depth: int) -> tuple[bool, int]:
    """How far an object is from a form: another form's name counts most, then keys too many or too few."""
    own = [error.kind.as_dict() for error in errors if len(error.instance_path) == depth]
    return any(map(_names_form, errors)), sum(len(kind.get("unexpected", [kind])) for kind in own)
