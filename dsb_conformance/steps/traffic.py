"""The step behind --explore and --requests."""

from pytest_bdd import parsers, then

from dsb_conformance.checks.case_run import CaseRun


@then(parsers.re("the judge finds no difference on any (?P<which>generated request|request of the files)"))
def no_difference(case_run: CaseRun, which: str) -> None:
    # Few runs need these modules.
    from dsb_conformance.traffic.exploring import explore
    from dsb_conformance.traffic.own_requests import judge_requests

    if not case_run.case.scenario.tagged("option") or case_run.case.scenario.is_users:
        raise case_run.mistake("this step is only for --explore and --requests")
    (explore if which == "generated request" else judge_requests)(case_run)
