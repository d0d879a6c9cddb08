import json
import os
import shutil
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright

from dsb_conformance.model import fixtures, offers, referents
from tests.support.serve import serve

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def tab(browser):
    """Fails the test if a script throws, the policy blocks something, or another host is asked."""
    tab = browser.new_page()
    problems = []
    tab.on("pageerror", lambda error: problems.append(error))
    tab.on("console", lambda line: "status of 4" in line.text or problems.append(line.text))
    tab.on("request", lambda call: call.url.startswith("http://127.0.0.1:") or problems.append(call.url))
    yield tab
    tab.close()
    assert problems == []


@pytest.fixture
def page(tab, url):
    response = tab.goto(url.removesuffix("api"))
    assert "default-src 'none'" in response.headers["content-security-policy"]
    says(tab, "Accepted")
    return tab


def says(page, status):
    expect(page.locator("#status")).to_contain_text(status)


def pick(page, template):
    name = template if template.endswith(".UPI") else f"{template}.InstRefDataReporting"
    page.select_option("#template", name)
    page.wait_for_url(f"**/#{name}")


def field(page, label):
    return page.get_by_label(label, exact=True)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def request_of(page):
    return json.loads(page.text_content("#json"))["record"]


def test_every_template_starts_from_its_valid_example(page):
    assert page.locator("#template option").count() == len(fixtures.templates("2025-05")) == 122
    # The other Rates and FX templates have no kind of field that these lack.
    unlike = offers.offered(
        ("*.Swaption.*", "*Inflation_Basis.*", "Rates.*.Non_Standard.*", "*_Swap.Inst*", "*.Debt.*")
    )
    for template in sorted(offers.offered(()) | unlike):
        pick(page, template)
        if referents.PLACEHOLDER.search(repr(fixtures.request(template, "2025-05"))):
            page.click("#make-swap")
        else:
            assert request_of(page) == fixtures.request(template, "2025-05")
        says(page, "Accepted")
        assert page.locator("#letters li").count() == 6
        assert page.locator("#result .error").count() == 0, template


def test_the_other_form_of_a_term_keeps_the_other_values(page):
    pick(page, "Rates.Swap.Fixed_Float")
    says(page, "Accepted")
    field(page, "Term of Contract").select_option(label="By Effective Date")
    field(page, "Effective Date").fill("2033-06-29")
    press(page, "Check")
    expect(page.locator("#result")).to_contain_text("Rates Swap Fixed_Float 2 YEAR EUR-EURIBOR-Reuters")


def test_other_twice_by_mouse(page):
    expect(page.locator("header")).to_contain_text("not affiliated with the DSB")
    for row in (0, 1):
        press(page, "Add Underlying Instrument Index")
        field(page, "Underlying Instrument Index").and_(page.get_by_role("combobox")).nth(row).select_option(
            label="OTHER"
        )
    page.get_by_role("button", name="Remove Reference Rate").first.click()
    press(page, "Add Reference Rate")
    page.keyboard.type("fix gold p")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_text(["GOLD-P.M. FIX"])
    page.get_by_role("option", name="GOLD-P.M. FIX").click()
    press(page, "Create")
    says(page, "holds this record")
    record = json.loads(page.text_content("#record"))
    assert record["Attributes"]["Underlying"]["UnderlyingInstrumentIndex"] == ["OTHER", "OTHER"]
    expect(page.locator("#headline")).to_contain_text(record["ISIN"]["ISIN"])
    expect(page.locator("#changes")).to_contain_text(
        "SILVER-COMEX, GOLD-P.M. FIX → GOLD-P.M. FIX, SILVER-COMEX"
    )
    third = page.locator("#letters li").nth(2)
    third.get_by_text("COM-D-03").click()
    expect(third.get_by_text("Source: DSB-2678")).to_be_visible()


def test_by_keyboard_alone(page):
    def tab_to(name):
        for _ in range(80):
            page.keyboard.press("Tab")
            if (
                page.evaluate("(e = document.activeElement).ariaLabel ?? e.labels?.[0]?.textContent ?? e.id")
                == name
            ):
                return
        pytest.fail(f"Tab does not reach {name}")

    tab_to("Notional Currency")
    expect(page.locator("#help")).to_contain_text("currency")
    page.keyboard.type("us")
    page.keyboard.press("Escape")
    expect(page.get_by_role("listbox")).to_have_count(0)
    page.keyboard.press("Control+a")
    page.keyboard.type("ch")
    second = page.get_by_role("listbox").get_by_role("option").nth(1).text_content()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    tab_to("Base Product")
    page.keyboard.type("Ene")
    for _ in range(2):
        tab_to("Add Underlying Instrument Index")
        page.keyboard.press("Enter")
        page.keyboard.type("OTHER")
    tab_to("check")
    page.keyboard.press("Enter")
    says(page, "Accepted")
    attributes = json.loads(page.text_content("#record"))["Attributes"]
    assert (attributes["NotionalCurrency"], attributes["BaseProduct"]) == (second, "NRGY")
    assert attributes["Underlying"]["UnderlyingInstrumentIndex"] == ["OTHER", "OTHER"]


def test_products_cascade_with_titles_and_tool_tips(page):
    pick(page, "Commodities.Swap.Swap")
    field(page, "Base Product").select_option(label="Agricultural[AGRI]")
    expect(field(page, "Additional Sub Product")).to_have_count(0)
    press(page, "Check")
    expect(field(page, "Sub Product")).to_have_attribute("aria-invalid", "true")
    field(page, "Sub Product").select_option(label="GrainOilSeed[GROS]")
    field(page, "Additional Sub Product").select_option(label="FeedWheat[FWHT]")
    assert request_of(page)["Attributes"]["BaseProduct"] == {
        "AGRI": {"GROS": {"AdditionalSubProduct": "FWHT"}}
    }
    page.locator(".tip").first.hover()
    expect(page.get_by_role("tooltip")).to_be_visible()


def test_an_error_stands_beside_its_field_until_mended(page):
    for wrong in ("2035-02-30", ""):
        field(page, "Expiry Date").fill(wrong)
        press(page, "Check")
        says(page, "Refused")
        expect(page.locator('[data-pointer="/Attributes/ExpiryDate"] .error')).to_be_visible()
        expect(field(page, "Expiry Date")).to_be_focused()
    field(page, "Expiry Date").fill("2035-02-28")
    page.keyboard.press("Enter")
    says(page, "Accepted")
    expect(page.locator(".error")).to_have_count(0)
    press(page, "Clear")
    expect(field(page, "Expiry Date")).to_have_value("")


def test_blocks_can_be_left_out_and_no_digit_is_lost(page):
    pick(page, "Other.Option.Non_Standard")
    field(page, "Credit").uncheck()
    field(page, "Strike Price").fill("12345.1234567890123")
    press(page, "Check")
    says(page, "Accepted")
    assert "Credit" not in request_of(page)["Attributes"]["UnderlyingAssetClass"]
    assert "12345.1234567890123" in page.text_content("#record")


def test_text_stays_text_on_the_page_and_in_the_curl_line(page):
    text = "<img src=x onerror=alert(1)> it's $(echo run) `echo run`"
    press(page, "Add Underlying Instrument Index Prop")
    page.keyboard.insert_text(text)
    field(page, "Price Multiplier").fill("<b>one</b>")
    press(page, "Check")
    expect(page.locator("#refusal")).to_contain_text("<b>one</b>")
    assert page.locator("img").count() == 0
    script = 'curl() { printf %s "${@: -1}"; }\n' + page.text_content("#curl")
    sent = json.loads(subprocess.check_output(["bash", "-c", script]))["record"]
    assert sent == request_of(page)
    assert sent["Attributes"]["Underlying"]["UnderlyingInstrumentIndexProp"] == [text]


def test_a_service_with_a_login(tab):
    with serve("--login", env={"DSB_USERNAME": "ann", "DSB_PASSWORD": "pässword"}) as url:
        tab.goto(url.removesuffix("api"))
        says(tab, "credentials")
        field(tab, "User name").fill("ann")
        for password, status in (("wrong", "401"), ("pässword", "Accepted")):
            field(tab, "Password").fill(password)
            tab.keyboard.press("Enter")
            says(tab, status)
        assert "pässword" not in tab.text_content("#curl")


def test_an_answer_that_departs_from_the_rules_is_marked(page):
    record = json.loads(page.text_content("#record"))
    record["Derived"]["ClassificationType"] = "STMCXC"
    page.route("**/api/records*", lambda route: route.fulfill(json={"record": record}))
    press(page, "Check")
    expect(page.locator("#letters .error")).to_have_text("The rules give K here.")
    field(page, "Expiry Date").fill("")
    press(page, "Check")
    expect(page.locator("#refusal")).to_contain_text("The rules refuse this request")
