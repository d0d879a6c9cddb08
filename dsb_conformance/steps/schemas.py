"""Steps for GET /schemas, which is optional."""

from collections.abc import Iterator

from pytest_bdd import parsers, then, when

from dsb_conformance.checks.case_run import CaseEnded, CaseRun
from dsb_conformance.checks.findings import described, shown
from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.wire import Call, Json
from dsb_conformance.steps.values import text_of
from dsb_conformance.tables.cases import template_named
from dsb_conformance.tables.paths import value_at

NAMES = Call("GET", "schemas", (("names", ""),))
DRAFT_04 = "http://json-schema.org/draft-04/schema"


def schema_name(template: str) -> str:
    return f"Request.{offers.full_name(template)}"


def by_name(name: str) -> Call:
    return Call("GET", "schemas", (("schemaName", name),))


@when("the names of the schemas are fetched")
def fetch_names(case_run: CaseRun) -> None:
    case_run.call_optional(NAMES, "the list of schemas")


def _fetched(case_run: CaseRun) -> Json:
    if not any(call.path == "schemas" for call, _ in case_run.calls):
        raise case_run.mistake("needs the step `When the request schema of TEMPLATE is fetched` before it")
    name = schema_name(case_run.case.info.template)
    return value_at(case_run.last_reply.envelope, ("schemas", name))


@when(parsers.parse("the request schema of {template} is fetched"))
def fetch_schema(case_run: CaseRun, template: str) -> None:
    with case_run.reading():
        name = schema_name(template_named(template))
    reply = case_run.call_optional(by_name(name), "schemas")
    schema = value_at(reply.envelope, ("schemas", name))
    if not case_run.check(
        "API-08a", f"schemas.{name}", isinstance(schema, dict), "a schema", described(reply)
    ):
        raise CaseEnded


@when(parsers.parse("the schema named {name} is fetched"))
def fetch_named(case_run: CaseRun, name: str) -> None:
    case_run.call(by_name(name))


@then("each template's request schema is among them")
def lists_each_template(case_run: CaseRun) -> None:
    names = value_at(case_run.last_reply.envelope, ("names",))
    if case_run.check("API-07", "names", isinstance(names, list), "a list", names):
        missing = [
            name
            for name in map(schema_name, sorted(case_run.context.selection.templates))
            if name not in names
        ]
        case_run.check("API-07", "names", not missing, "every template", f"without {', '.join(missing)}")


@then("it is a draft-04 schema with the attributes of the template's valid request")
def describes_template(case_run: CaseRun) -> None:
    schema = _fetched(case_run)
    draft = schema.get("$schema", DRAFT_04)
    case_run.check("API-08a", "$schema", "draft-04" in str(draft), DRAFT_04, draft)
    named = {
        key
        for node in nodes(schema)
        if isinstance(node.get("properties"), dict)
        for key in node["properties"]
    }
    attributes = fixtures.request(case_run.case.info.template, case_run.edition)["Attributes"]
    missing = [key for key in attributes if key not in named]
    case_run.check("API-08a", "properties", not missing, "every attribute", f"without {', '.join(missing)}")


def nodes(schema: Json) -> Iterator[dict[str, Json]]:
    waiting = [schema]
    while waiting:
        node = waiting.pop()
        if isinstance(node, dict):
            yield node
        if isinstance(node, dict | list):
            inner = node.values() if isinstance(node, dict) else node
            waiting += [child for child in inner if isinstance(child, dict | list)]


def titles_of(code: str, schema: Json) -> Iterator[Json]:
    """An enum's titles stand in a list beside it; a branch of the product tree has its own."""
    for node in nodes(schema):
        codes, keys = node.get("enum"), node.get("properties")
        if isinstance(codes, list) and code in codes:
            yield value_at(node, ("options", "enum_titles", str(codes.index(code))))
        elif isinstance(keys, dict) and list(keys) == [code]:
            yield value_at(node, ("title",))


@then(parsers.parse("the code {code} carries the title {title}"))
def carries_title(case_run: CaseRun, code: str, title: str) -> None:
    with case_run.reading():
        title = text_of(title)
    titles = list(titles_of(code, _fetched(case_run)))
    found = case_run.result.actual["enum title"] = "; ".join(sorted(set(map(shown, titles)))) or "absent"
    case_run.check(case_run.case.info.rule, f"title of {code}", title in titles, title, found)
