"""The words in which a template declares its fields. Request and record schemas are both made from them.

The schemas here are draft-04 without prose, plus the keyword `codeset`, which names a field of Codes.
"""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

Schema = dict[str, Any]

TEXT: Schema = {"type": "string"}
DATE: Schema = {"type": "string", "pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}$", "format": "date"}


class Field(NamedTuple):
    key: str
    schema: Schema
    required: bool = True
    needs: tuple[str, ...] = ()
    # What stands for this field in a record, where that is not the field itself.
    recorded: "tuple[Field, ...] | None" = None


def enum(*values: str) -> Schema:
    return {"type": "string", "enum": list(values)}


def code(codeset: str) -> Schema:
    return {"type": "string", "codeset": codeset}


def pattern(regex: str) -> Schema:
    return {"type": "string", "pattern": regex}


def integer(minimum: int, maximum: int) -> Schema:
    return {"type": "integer", "minimum": minimum, "maximum": maximum}


def array(items: Schema, *, repeats: bool = False) -> Schema:
    return {"type": "array", "uniqueItems": not repeats, "minItems": 1, "items": items}


def one_of(choices: Mapping[str, Iterable[Field]]) -> Schema:
    """An object in one of several forms, each under its title."""
    return {
        "type": "object",
        "oneOf": [{"title": title, **holding(fields)} for title, fields in choices.items()],
    }


def inline(choice: Field) -> Field:
    """A field of several forms, whose keys stand among those of the object around it."""
    return choice._replace(key="")


def optional(field: Field, *needs: str) -> Field:
    recorded = field.recorded and tuple(map(optional, field.recorded))
    return field._replace(required=False, needs=needs, recorded=recorded)


def together(*fields: Field) -> tuple[Field, ...]:
    """Optional fields that come all or not at all."""
    return tuple(optional(field, *(other.key for other in fields if other is not field)) for field in fields)


def group(key: str, *fields: Field) -> Field:
    """An object of fields, which holds at least one."""
    return Field(key, holding(fields), recorded=(Field(key, holding(in_record(fields))),))


def in_record(fields: Iterable[Field]) -> list[Field]:
    return [one for field in fields for one in (field.recorded if field.recorded is not None else [field])]


def _fields_of(schema: Schema) -> list[Field]:
    return [Field(key, one, key in schema["required"]) for key, one in schema["properties"].items()]


def holding(fields: Iterable[Field]) -> Schema:
    """The schema of an object with these fields and no others."""
    fields = list(fields)
    for at, choice in enumerate(fields):
        if not choice.key:
            around = fields[:at], fields[at + 1 :]
            forms = choice.schema["oneOf"]
            return one_of({form["title"]: [*around[0], *_fields_of(form), *around[1]] for form in forms})
    schema: Schema = {"type": "object", "properties": {field.key: field.schema for field in fields}}
    if required := [field.key for field in fields if field.required]:
        schema["required"] = required
    elif fields:
        schema["minProperties"] = 1
    if dependencies := {field.key: list(field.needs) for field in fields if field.needs}:
        schema["dependencies"] = dependencies
    return {**schema, "additionalProperties": False}
