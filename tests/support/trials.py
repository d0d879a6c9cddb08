"""Runs cases of the suite in process, against the reference or something wrapped around it."""

import csv

from dsb_conformance.cases import suite
from dsb_conformance.cases.selection import Selection
from dsb_conformance.model.results import CaseResult
from dsb_conformance.model.wire import Reply, dumps, loads
from dsb_conformance.options import Options
from dsb_conformance.planning import direct
from dsb_conformance.planning.plan import make_plan
from dsb_conformance.reports.overview import Overview
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget
from dsb_conformance.targets.target import Answer, Target
from dsb_conformance.verdict.decision import decide
from dsb_conformance.verdict.known_failures import KnownFailures
from dsb_conformance.verdict.summing import summed_up

DEFAULT_OFFERS = ("Commodities.*", "Other.*")
"""What a URL is offered, and so are the targets here unless a test says otherwise."""


class Altered(ReferenceTarget):
    """The reference, with `alter(call, envelope)` applied to each JSON reply. Keeps what it was sent."""

    def __init__(self, api, alter=None):
        super().__init__(api)
        self.alter = alter
        self.exchanges = []

    def check_offered(self, call):
        if self.alter:  # It alters REST replies, so it stands for a service without FIX.
            Target.check_offered(self, call)

    def exchange(self, call, *, hurry=False):
        reply = super().exchange(call).reply
        if self.alter and reply.envelope and "responseCode" in reply.envelope:
            envelope = loads(reply.body)
            self.alter(call, envelope)
            reply = Reply(envelope["responseCode"], dumps(envelope))
        self.exchanges.append((call, reply))
        return Answer(reply)


def reference(edition="2025-05", alter=None, **lists):
    from dsb_conformance.reference import open_api

    return Altered(open_api(edition, **lists), alter)


def options_of(given):
    return Options(**given if "url" in given else {"offers": DEFAULT_OFFERS} | given)


def _run(target, options, properties, read_only):
    every = suite.load(options.tables, options.features).of_edition(
        options.edition, Selection.of(options).templates
    )
    cases = [case for case in every if properties or not case.is_property]
    plan = make_plan(cases, options, may_create=not read_only)
    client = Client(target, options)
    client.may_create = not read_only
    client.probe()
    results = list(direct.results(plan.takes(cases), plan.context(options, client)))
    left_out = [
        CaseResult(case.info, left_out=why) for case in cases if (why := plan.left_out.get(case.info.id))
    ]
    return results, left_out, client


def run(target, *, properties=False, read_only=False, **options):
    """The results of the cases that a run with these options takes."""
    return _run(target, options_of(options), properties, read_only)[0]


def overview(target, *, properties=False, read_only=False, known=None, **options):
    """The same run, with its verdict and causes."""
    options = options_of(options)
    results, left_out, client = _run(target, options, properties, read_only)
    whole = summed_up(results + left_out, suite.load(options.tables, options.features), options, client)
    return Overview(whole, decide(whole, known or KnownFailures()))


def findings(results, outcome=None):
    return [f for result in results for f in result.findings if outcome in (None, f.outcome)]


def table(folder, *rows, name="mine"):
    """A CSV file of these rows, each a dict, with whatever required column they leave out."""
    usual = {"rule": "COM-D-01", "source": "a test", "template": "Commodities.Swap.Swap"}
    rows = [{"case": f"{name}-{number}", **usual, **row} for number, row in enumerate(rows, 1)]
    path = folder / f"{name}.csv"
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list({column: None for row in rows for column in row}))
        writer.writeheader()
        writer.writerows(rows)
    return path


def run_rows(folder, target, *rows, **options):
    return run(target, tables=(table(folder, *rows),), only=("mine",), **options)
