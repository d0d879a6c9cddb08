"""report.html in headless Chromium."""

import os
import shutil

import pytest

from dsb_conformance.reports import write_reports
from tests.support.runs import FORWARD, SWAP, case, hostile_run, judged, known, mixed_run, run_of, wrong


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    if not chromium and not os.environ.get("CI"):
        pytest.skip("chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        yield browser
        browser.close()


@pytest.fixture
def opened(browser, tmp_path):
    page = browser.new_page(offline=True)
    address = (tmp_path / "report.html").as_uri()
    traffic = []
    page.on("request", lambda request: traffic.append(request.url))
    page.on("console", lambda message: traffic.append(message.text))

    def opened(run, known_failures=None):
        write_reports(*judged(run, known_failures), tmp_path)
        page.goto(address)
        return page

    yield opened
    page.close()
    assert traffic == [address]


def matrix():
    """Thirty rows by two columns, of which the second fails."""
    return run_of(
        *(
            case(
                f"{column}-{n}",
                *found,
                row=2 * n + len(found) + 3,
                doc_row=f"row {n}",
                doc_column=column,
                doc_cell="B",
            )
            for n in range(30)
            for column, found in (("AGRI", []), ("MCEX", [wrong(actual=f"JTIXF{n}")]))
        ),
        case("swap", template=SWAP),
    )


def test_a_passing_run_says_so_with_what_was_left_out(opened):
    page = opened(run_of(case("a"), case("b", left_out="read-only")))
    assert page.inner_text("h1") == "Conforms"
    assert page.inner_text("#left-out").split("\t") == [
        "1 case left out",
        "read-only",
        "because of read-only",
    ]
    assert page.locator("#causes").count() == 0
    assert "not affiliated with the DSB" in page.inner_text("footer")


def test_the_first_screen_holds_the_failure(opened):
    page = opened(matrix())
    assert page.inner_text("h1") == "Does not conform"
    card = page.locator("#cause-1")
    assert card.locator("mark").all_inner_texts() == ["BXFC", "IXF0"]
    for text in ("JTBXFC", "stated: DSB-1609, Appendix 3", "sheet underlier-counts, row 4", "curl -X POST"):
        assert text in card.inner_text()
    box = card.bounding_box()
    assert box["y"] + box["height"] < page.viewport_size["height"]


def test_a_failing_cell_of_a_printed_table_leads_to_its_own_row(opened):
    page = opened(matrix())
    assert page.locator(".printed th[scope=col]").all_inner_texts() == ["AGRI", "MCEX"]
    assert [page.locator(f".printed td.{status}").count() for status in ("passed", "failed")] == [30, 30]
    page.locator(".printed td.failed a").last.click()
    assert page.locator(":target").is_visible()
    assert "JTIXF29" in page.inner_text(":target")


def test_the_grid_marks_the_template_on_which_a_rule_fails(opened):
    page = opened(matrix())
    grid = page.locator(".grid", has_text="COM-D-05")
    assert grid.locator("th[scope=col]").all_inner_texts() == [FORWARD, SWAP]
    assert [cell.get_attribute("class") for cell in grid.locator("td[class]").all()] == ["failed", "passed"]
    grid.locator("td a").click()
    assert "JTBXFC" in page.inner_text(":target")


def test_known_failures_warnings_and_stale_entries_have_their_sections(opened, tmp_path):
    page = opened(mixed_run(), known(tmp_path, 'case = "waived"', 'case = "gone"'))
    assert page.locator("#causes h2").all_inner_texts() == [
        f"{heading} 1 cause" for heading in ("Failures", "Known failures", "Warnings")
    ]
    assert page.inner_text("#stale li") == "entry 2 (case gone) matches nothing"


def test_a_targets_text_stays_text(opened):
    page = opened(hostile_run())
    assert page.inner_text("h1") == "Incomplete"
    assert page.locator("script").count() == 0
    assert "<script>window.hacked=1</script>" in page.inner_text(".actual")
    assert not set(page.text_content("body")) & set("\x1b\x9b\u202e")
