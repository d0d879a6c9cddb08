"""Steps for what one call leaves for another to see."""

from dsb_conformance.cases.steps import then, when
from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.model import fixtures
from dsb_conformance.model.wire import identifier_of


@when("the valid request of {template} is created")
def create_another(case_run: CaseRun, template: str) -> None:
    case_run.submit(
        case_run.localize(fixtures.request(template, case_run.edition)), create=True, in_sequence=False
    )


@then("asking for it without creating does not create the UPI in that currency")
def leaves_no_parent(case_run: CaseRun) -> None:
    request = case_run.notes["request"]
    product = case_run.localize(fixtures.request(f"{case_run.case.info.template}.UPI", case_run.edition))
    product["Attributes"]["NotionalCurrency"] = request["Attributes"]["NotionalCurrency"]
    before, _, after = (case_run.submit(one, in_sequence=True) for one in (product, request, product))
    # Somebody may have created that UPI long ago, and then the replies tell nothing.
    if not identifier_of(case_run.require_record("UPI-05a", before)):
        case_run.check("API-02", "parent", not identifier_of(after.record), "no UPI", "a UPI")
