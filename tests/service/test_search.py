import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dsb_reference.service import limits
from tests.support.swaps import swap

GOLD = {"ReferenceRate": "GOLD-COMEX", "BaseProduct": {"METL": {"PRME": {"AdditionalSubProduct": "GOLD"}}}}
# A swap's multiplier names it in these tests; 0 stands for a parent UPI.
SWAPS = [swap(1), swap(2, NotionalCurrency="USD"), swap(3, **GOLD), swap(4, NotionalCurrency="GBP", **GOLD)]
EVERYTHING = [0, 1, 2, 0, 3, 4]


@pytest.fixture(scope="module")
def search(caller_of):
    caller = caller_of()
    for request in SWAPS:
        caller.create(request)
    return lambda query, **more: caller.get("search", query=query, **more)


def names(reply):
    return [record["Attributes"].get("PriceMultiplier", 0) for record in reply["records"]]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("*", EVERYTHING),
        ("usd", [2]),
        ("GOLD", [0, 3, 4]),
        ("GOL", []),
        ("GOL*", [0, 3, 4]),
        ("GOLD-COMEX", [0, 3, 4]),
        ('"COMEX GOLD"', []),
        ("GOLD AND EUR", [3]),
        ("GOLD EUR", [3]),
        ("GOLD&&EUR", [3]),
        ("USD OR GBP", [2, 4]),
        ("USD || GOLD AND EUR", [2, 3]),
        ("(USD OR GOLD) AND EUR", [3]),
        ("EUR NOT GOLD", [1]),
        ("EUR AND !GOLD", [1]),
        ("NOT GOLD", [0, 1, 2]),
        ("NOT NOT USD", [2]),
        ("GBP OR NOT GOLD NOT EUR", [0, 2, 4]),
        ('USD "OR" GBP', []),
        ("/Header/Level:UPI && (/Header/AssetClass: Commodities)", [0, 0]),
        ("/Header/Level:Commodities", []),
        ("/Attributes/PriceMultiplier:3", [3]),
        ("/Attributes/ExpiryDate:2035-06-29", [1, 2, 3, 4]),
        ('/attributes/referencerate:"OIL WTI"', [0, 1, 2]),
        ("/ISIN/ISIN:*", [1, 2, 3, 4]),
        ("x'; DROP TABLE records; --", None),
        ("x';DROP TABLE records;--", []),
        ("NEAR(GOLD EUR)", []),
        ("text:GOLD", []),
        ("^GOLD\0", [0, 3, 4]),
    ],
)
def test_queries(search, query, expected):
    reply = search(query)
    if expected is None:
        assert reply["responseCode"] == 400
    else:
        assert (names(reply), reply["totalResults"]) == (expected, len(expected))


def test_pages_start_at_one_and_arguments_are_echoed(search):
    pages = [search("*", pageSize="4", pageNum=number, requestContext="me") for number in "123"]
    assert [names(page) for page in pages] == [EVERYTHING[:4], EVERYTHING[4:], []]
    echoed = {"query": "*", "pageSize": 4, "pageNum": 2, "requestContext": "me", "totalResults": 6}
    assert echoed.items() <= pages[1].items()
    assert (search("*")["pageSize"], search("*")["pageNum"]) == (1000, 1)


@pytest.mark.parametrize(
    ("query", "more", "cause"),
    [
        (" ", {}, "give words"),
        ("GOLD AND", {}, "missing at the end"),
        ("OR GOLD", {}, "missing before OR"),
        ("(GOLD", {}, "bracket is not closed"),
        ("GOLD)", {}, "not opened"),
        ('"GOLD', {}, "quote"),
        ("/Header/Level:", {}, "no word"),
        ("(" * 9 + "a" + ")" * 9, {}, "nested"),
        ("a" * (limits.SEARCH_LENGTH + 1), {}, "longer"),
        ("a", {"pageSize": "1001"}, "pageSize"),
        ("a", {"pageSize": "²"}, "pageSize"),
        ("a", {"pageNum": "0"}, "pageNum"),
        ("a", {"pageNum": "9" * 5000}, "pageNum"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake_is_named(search, query, more, cause):
    reply = search(query, **more)
    assert reply["responseCode"] == 400
    assert cause in reply["message"]


@pytest.mark.parametrize(
    "query",
    [
        "a OR b c NOT d NOT (" * limits.SEARCH_NESTING + "a OR b c NOT d NOT e" + ")" * limits.SEARCH_NESTING,
        "a " * 500,
        "!a " * 333,
        "a||" * 333 + "a",
        "a-" * 500,
    ],
    ids=["deep", "and", "not", "or", "phrase"],
)
def test_the_largest_queries_stay_within_what_sqlite_takes(search, query):
    assert search(query)["responseCode"] == 200


PIECES = [*"\"'()*!:/^+-{}\\%;, \0é", " AND ", " OR ", " NOT ", "&&", "||", "NEAR", "GOLD", "/Header/Level:"]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text())
def test_no_text_is_syntax_to_sqlite(search, query):
    assert search(query)["responseCode"] in (200, 400)
