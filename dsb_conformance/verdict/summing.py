"""From the results of the cases to the run as a whole."""

from collections.abc import Sequence
from datetime import UTC, datetime
from importlib.metadata import version

from dsb_conformance.cases.suite import Suite
from dsb_conformance.model import offers
from dsb_conformance.model.results import CaseResult, Run
from dsb_conformance.options import Options
from dsb_conformance.tables import catalogue
from dsb_conformance.targets import Client
from dsb_conformance.verdict import refused_templates


def summed_up(results: Sequence[CaseResult], suite: Suite, options: Options, client: Client) -> Run:
    traffic = "".join(result.note for result in results)
    results = [each for result in results for each in result.reported]
    named = {finding.rule for result in results for finding in result.findings}
    named.update(*(result.passed for result in results))
    unnamed = offers.unnamed_classes(offers.offered(options.offer_patterns))
    foreign = tuple(offers.ONLY_IF_NAMED[name] for name in unnamed)
    rules = [
        rule for rule in catalogue.rules().values() if rule.id in named or not rule.id.startswith(foreign)
    ]
    return Run(
        target=client.description,
        edition=options.edition,
        suite_version=version("dsb-conformance"),
        tables_digest=suite.digest(),
        strict=options.strict,
        requests=client.sent,
        rules=[rule for rule in rules if options.edition in rule.editions or rule.id in named],
        results=refused_templates.gathered(results),
        table_files=suite.table_files,
        budget=options.budget,
        seed=options.seed,
        offers=options.offer_patterns,
        only=options.only,
        skip=options.skip,
        judge_is_on=not client.is_reference,
        traffic=traffic,
        date=datetime.now(UTC).date().isoformat(),
    )
