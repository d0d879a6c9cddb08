"""Steps for the search and the daily file, which are optional."""

import time
from contextlib import suppress

from pytest_bdd import parsers, then, when

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.findings import described
from dsb_conformance.model.text import counted
from dsb_conformance.model.wire import Call, Json, Reply, identifier_of, loads
from dsb_conformance.tables.paths import value_at

CONTEXT = '"search 1"'
# A search index may lag behind the store.
PAUSES = (0, 0.5, 1.5)


def search(case_run: CaseRun, query: str, page: int, size: int) -> Reply:
    asked = {"query": query, "pageSize": str(size), "pageNum": str(page)}
    call = Call("GET", "search", (*asked.items(), ("requestContext", CONTEXT)))
    return case_run.call_optional(call, "search", in_sequence=case_run.case.creates)


def _asked(case_run: CaseRun) -> dict[str, str]:
    if not (searches := [call for call, _ in case_run.calls if call.path == "search"]):
        raise case_run.mistake("needs a search before it")
    return dict(searches[-1].query[:-1])


def records_in(reply: Reply) -> list[Json]:
    records = value_at(reply.envelope, ("records",))
    return records if isinstance(records, list) else []


@when(parsers.parse("page {page:d} of {query} is searched for, {size:d} to a page"))
def search_page(case_run: CaseRun, query: str, page: int, size: int) -> None:
    search(case_run, query, page, size)


@then("the reply echoes the search and counts its results")
def echoes(case_run: CaseRun) -> None:
    reply = case_run.last_reply
    if not case_run.check("API-09", "reply", reply.status == 200, 200, described(reply)):
        return
    for name, sent in _asked(case_run).items():
        back = value_at(reply.envelope, (name,))
        case_run.check("API-09", name, str(back).removesuffix(".0") == sent, sent, back)
    context = value_at(reply.envelope, ("requestContext",))
    case_run.check("API-09", "requestContext", context in (CONTEXT, loads(CONTEXT)), CONTEXT, context)
    total, size = value_at(reply.envelope, ("totalResults",)), int(_asked(case_run)["pageSize"])
    if case_run.check("API-09", "totalResults", type(total) in (int, float), "a number", total):
        count, due = len(records_in(reply)), min(total, size)
        case_run.check("API-09", "records", count == due, counted(due, "record"), count)


@then("totalResults counts the pages before this one too")
def counts_all_pages(case_run: CaseRun) -> None:
    total, records = (value_at(case_run.last_reply.envelope, (key,)) for key in ("totalResults", "records"))
    # A search index may lag behind the store, and then this page is empty.
    if isinstance(records, list) and records:
        asked = _asked(case_run)
        least = (int(asked["pageNum"]) - 1) * int(asked["pageSize"]) + len(records)
        holds = type(total) in (int, float) and total >= least
        case_run.check("API-09", "totalResults", holds, f"at least {least}", total)


@then("a search for its identifier finds it")
def finds(case_run: CaseRun) -> None:
    code = identifier_of(case_run.accepted(case_run.latest))
    for pause in PAUSES:
        time.sleep(pause)
        found = code in map(identifier_of, records_in(search(case_run, code, 1, 1000)))
        if found:
            break
    case_run.check("API-09", "records", found, "the record", "not among them")


@then(parsers.parse("pages 1 and 2 of /{section}/{key}:{value} hold one such record each, and not the same"))
def pages(case_run: CaseRun, section: str, key: str, value: str) -> None:
    # A record that somebody creates between the two calls may shift the pages, so a repeat gets a new try.
    for _ in PAUSES:
        codes: list[str] = []
        for page in (1, 2):
            records = records_in(search(case_run, f"/{section}/{key}:{value}", page, 1))
            echoes(case_run)
            values = [value_at(record, (section, key)) for record in records]
            case_run.check("API-09", f"{section}.{key}", values == [value], [value], list(map(str, values)))
            codes += map(identifier_of, records)
        if len(set(codes)) == len(codes):
            break
    case_run.check("API-09", "records", len(set(codes)) == len(codes), "two records", "one record twice")


@then(parsers.parse("pages 1 and 2 of {query}, {size:d} to a page, share no record"))
def longer_pages(case_run: CaseRun, query: str, size: int) -> None:
    for _ in PAUSES:  # as above
        first, second = (
            set(map(identifier_of, records_in(search(case_run, query, page, size)))) for page in (1, 2)
        )
        if first.isdisjoint(second):
            break
    case_run.check(
        "API-09", "records", first.isdisjoint(second), "each record once", "a record on both pages"
    )


@when(parsers.parse("the {asset_class} file of its day is downloaded"))
def download(case_run: CaseRun, asset_class: str) -> None:
    stamp = str(value_at(case_run.accepted(case_run.latest), ("ISIN", "LastUpdateDateTime")))
    day = "".join(filter(str.isdecimal, stamp))[:8]
    path = f"../file-download/isin/{day}/{asset_class}/{asset_class}-{day}.records"
    case_run.call_optional(Call("GET", path), "the daily file", in_sequence=True)


@then(parsers.parse("each line is a {asset_class} record, and one of them is that record"))
def holds_record(case_run: CaseRun, asset_class: str) -> None:
    reply = case_run.last_reply
    if not case_run.check("API-10", "reply", reply.status == 200, 200, described(reply)):
        return
    codes, strays = set(), []
    for line in filter(bytes.strip, reply.body.splitlines()):
        record = None
        with suppress(ValueError):
            record = loads(line)
        codes.add(identifier_of(record))
        if value_at(record, ("Header", "AssetClass")) != asset_class:
            strays.append(line[:200].decode(errors="replace"))
    case_run.check("API-10", "line", not strays, f"a {asset_class} record", "".join(strays[:1]))
    case_run.check(
        "API-10",
        "file",
        identifier_of(case_run.accepted(case_run.latest)) in codes,
        "the record",
        "not in it",
    )
