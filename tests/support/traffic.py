"""Runs --explore or --requests in process, and gives the results that the reports would show."""

from dsb_conformance.cases import suite
from dsb_conformance.checks.context import RunContext
from dsb_conformance.planning import direct
from dsb_conformance.targets import Client
from tests.support.trials import options_of


def run(target, **options):
    options = options_of(options)
    client = Client(target, options)
    client.may_create = options.allow_create
    [case] = suite.asked_for(options.traffic)
    return direct.try_case(case, RunContext(options, client)).result


def findings(result):
    return [found for part in (result, *result.parts) for found in part.findings]


def refuse(envelope, message="no"):
    envelope.clear()
    envelope.update(responseCode=400, message=message)
