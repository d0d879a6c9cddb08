"""Allure's results, through allure-pytest: a test for each case, with its Gherkin steps and its calls."""

import json
import re
from collections.abc import Callable
from contextlib import AbstractContextManager
from hashlib import sha256
from html import escape
from pathlib import Path
from typing import Any

import allure
import allure_commons
from allure_commons.logger import AllureFileLogger
from allure_commons.model2 import Label, StatusDetails, TestResult, TestResultContainer

from dsb_conformance.files.text import write_bytes
from dsb_conformance.model.results import CaseInfo, CaseResult, Exchange, Rule, Run
from dsb_conformance.model.text import visible, visible_block
from dsb_conformance.reports.overview import Overview
from dsb_conformance.verdict.decision import Verdict

LONGEST_ATTACHMENT = 100_000
SEVERITIES = {"stated": "critical", "restored": "normal", "disputed": "minor", "inferred": "trivial"}
CATEGORIES = [
    *(
        {
            "name": f"Breaks {'an' if standing == 'inferred' else 'a'} {standing} rule",
            "matchedStatuses": ["failed"],
            "messageRegex": rf"[^\n]*        {standing}: [\s\S]*",
        }
        for standing in SEVERITIES
    ),
    {"name": "Warnings", "matchedStatuses": ["passed"], "messageRegex": r"Warning: [\s\S]*"},
    {"name": "Known failures", "matchedStatuses": ["skipped"], "messageRegex": r"XFAIL[\s\S]*"},
    {"name": "Left out", "matchedStatuses": ["skipped"], "messageRegex": r"Left out[\s\S]*"},
    {"name": "Errors of the suite", "matchedStatuses": ["broken"]},
]
_CASE_LABEL = "dsb_case"
_LEADS = re.compile(r"\n  (row|scenario)   .*", re.DOTALL)


class AllureCase:
    """Make one while the case's pytest item is running."""

    def __init__(self, case: CaseInfo, rule: Rule) -> None:
        self.case = case
        self.rule = rule
        self.result: CaseResult | None = None
        self._step: AbstractContextManager[Any] | None = None
        _FINISHER.open_cases[visible(case.id)] = self
        _FINISHER.install()
        allure.dynamic.label(_CASE_LABEL, visible(case.id))  # type: ignore[no-untyped-call]

    def step_begins(self, text: str) -> None:
        self.step_ends()
        step: AbstractContextManager[Any] = allure.step(visible(text))
        step.__enter__()
        self._step = step

    def step_ends(self, failed: bool = False) -> None:
        step, self._step = self._step, None
        if step is not None:
            error = AssertionError("a check of this step failed") if failed else None
            step.__exit__(AssertionError if failed else None, error, None)

    def attach(self, exchange: Exchange) -> None:
        _attach(f"Request: {exchange.call}", exchange.request or exchange.call)
        _attach(f"Reply: {exchange.status}", exchange.reply)

    def close(self, result: CaseResult) -> None:
        self.step_ends()
        self.result = result

    def describe(self, test: TestResult) -> None:
        case, rule = self.case, self.rule
        test.name = visible(f"{case.id}: {case.title}" if case.title not in ("", case.id) else case.id)
        # Allure's own ids come from pytest's parameters, and would change when a row moves or is edited.
        test.fullName = visible(case.id)
        test.historyId = test.testCaseId = sha256(test.fullName.encode()).hexdigest()[:32]
        test.parameters = []
        groups = [
            visible(name)
            for name in (case.document, case.template or "Any template", f"{rule.id} {rule.title}")
        ]
        test.titlePath = groups
        labels = {
            **dict(zip(("parentSuite", "suite", "subSuite"), groups, strict=True)),
            **dict(zip(("epic", "feature", "story"), groups, strict=True)),
            "severity": SEVERITIES[rule.standing],
            "tag": rule.standing,
        }
        test.labels = [label for label in test.labels if label.name not in labels]
        test.labels += [Label(name, value) for name, value in labels.items()]
        lines = (f"{rule.id} {rule.title} ({rule.standing}: {rule.source})", case.source, str(case.place))
        test.description = None
        test.descriptionHtml = "".join(f"<p>{escape(visible(line))}</p>" for line in lines if line)
        if message := self._message():
            test.statusDetails = StatusDetails(message=message)
        elif test.statusDetails and test.statusDetails.message:
            # Allure groups failures by their message, so the row and the call stay in the trace alone.
            test.statusDetails.message = _LEADS.sub("", test.statusDetails.message.removeprefix("Failed: "))

    def _message(self) -> str:
        """pytest supplies the message of a failure."""
        result = self.result
        if result and result.outcome == "warned":
            told = (f"{f.rule} {f.subject}: expected {f.expected}, got {f.actual}" for f in result.findings)
            return "\n".join(visible(f"Warning: {line}", 500) for line in told)
        if result and result.left_out and not result.findings:
            return visible(f"Left out ({result.left_out.kind}): {result.left_out.reason}")
        return ""


class _Finisher:
    """Completes each result just before Allure writes it, when allure-pytest has had its say."""

    def __init__(self) -> None:
        self.open_cases: dict[str, AllureCase] = {}

    def install(self) -> None:
        manager = allure_commons.plugin_manager
        if not manager.is_registered(self):
            manager.register(self)
        for logger in manager.get_plugins():
            if isinstance(logger, AllureFileLogger) and "report_container" not in vars(logger):
                manager.unregister(logger)
                vars(logger)["report_container"] = self._outside_cases(logger.report_container)
                manager.register(logger)

    def _outside_cases(self, write: Callable[[TestResultContainer], None]) -> object:
        """pytest-bdd makes a fixture of every step, and Allure a file of every fixture: seven a case."""

        def report_container(container: TestResultContainer) -> None:
            if not self.open_cases:
                write(container)

        return allure_commons.hookimpl(report_container)

    @allure_commons.hookimpl(tryfirst=True)
    def report_result(self, result: TestResult) -> None:
        for case_id in [label.value for label in result.labels if label.name == _CASE_LABEL]:
            if case := self.open_cases.pop(case_id, None):
                case.describe(result)


_FINISHER = _Finisher()


def _attach(name: str, body: str) -> None:
    # Never HTML, whatever the target sent: Allure would render it.
    kind = allure.attachment_type.JSON if body.startswith("{") else allure.attachment_type.TEXT
    allure.attach(visible_block(body, LONGEST_ATTACHMENT), visible(name, 200), kind)


def finish(run: Run, verdict: Verdict, directory: Path) -> None:
    facts = Overview(run, verdict).facts
    # A .properties file is ASCII with the escapes of JSON.
    lines = (f"{name.replace(' ', '.')}={json.dumps(value)[1:-1]}\n" for name, value in facts.items())
    write_bytes(directory / "environment.properties", "".join(lines).encode())
    write_bytes(directory / "categories.json", json.dumps(CATEGORIES, indent=1).encode())
    # Allure 2 reads categories.json; Allure 3 takes categories only from its configuration.
    configuration = {"name": "dsb-conformance", "categories": CATEGORIES}
    write_bytes(directory / "allurerc.json", json.dumps(configuration, indent=1).encode())
