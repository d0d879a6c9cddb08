"""Steps for what one call leaves for another to see."""

from dsb_conformance import fixtures
from dsb_conformance.scenarios.steps import then, when
from dsb_conformance.scenarios.trial import Trial
from dsb_conformance.wire import identifier_of


@when("the valid request of {template} is created")
def create_another(trial: Trial, template: str) -> None:
    trial.submit(trial.localize(fixtures.request(template, trial.edition)), create=True, in_sequence=False)


@then("asking for it without creating does not create the UPI in that currency")
def leaves_no_parent(trial: Trial) -> None:
    request = trial.notes["request"]
    product = trial.localize(fixtures.request(f"{trial.case.info.template}.UPI", trial.edition))
    product["Attributes"]["NotionalCurrency"] = request["Attributes"]["NotionalCurrency"]
    before, _, after = (trial.submit(one, in_sequence=True) for one in (product, request, product))
    # Somebody may have created that UPI long ago, and then the replies tell nothing.
    if not identifier_of(trial.require_record("UPI-05a", before)):
        trial.check("API-02", "parent", not identifier_of(after.record), "no UPI", "a UPI")
