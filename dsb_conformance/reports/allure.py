"""Allure's results, through allure-pytest: a test for each case, with its Gherkin steps and its calls."""

import json
import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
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
_LONGEST_STEP = 2000
_LEADS = re.compile(r"\n  (row|scenario|request)   .*", re.DOTALL)


class AllureCase:
    """Make one while the case's pytest item is running."""

    def __init__(self, case: CaseInfo, rule: Rule) -> None:
        self.case = case
        self.rule = rule
        self.result: CaseResult | None = None
        self._step: AbstractContextManager[Any] | None = None

    def step_begins(self, text: str) -> None:
        self.step_ends()
        step: AbstractContextManager[Any] = allure.step(visible(text, _LONGEST_STEP))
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
            "dsb_case": test.fullName,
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
        findings = [each for part in (result.reported if result else ()) for each in part.findings]
        if {each.outcome for each in findings} == {"warned"}:
            told = (f"{f.rule} {f.subject}: expected {f.expected}, got {f.actual}" for f in findings)
            return "\n".join(visible(f"Warning: {line}", 500) for line in told)
        if result and result.left_out and not findings:
            return visible(f"Left out ({result.left_out.kind}): {result.left_out.reason}")
        return ""


def _filled(model: object) -> dict[str, object]:
    return {name: value for name, value in vars(model).items() if value or value is False}


class Logger(AllureFileLogger):
    """Stands in for allure-pytest's own, to complete each case's result just before it is written."""

    def __init__(self, folder: str) -> None:
        AllureFileLogger.__init__(self, folder)
        self.folder = Path(folder).absolute()
        self.case: AllureCase | None = None

    @allure_commons.hookimpl
    def report_result(self, result: TestResult) -> None:
        if self.case:
            self.case.describe(result)
        self.case = None
        # The same file as the base class writes, in a fifth of the time.
        self.report_attached_data(json.dumps(result, default=_filled), f"{result.uuid}-result.json")

    @allure_commons.hookimpl
    def report_attached_data(self, body: str | bytes, file_name: str) -> None:
        (self.folder / file_name).write_bytes(body.encode() if isinstance(body, str) else body)

    @allure_commons.hookimpl
    def report_container(self, container: TestResultContainer) -> None:
        """pytest-bdd makes a fixture of every step, and Allure would make a file of every fixture."""
        if not self.case:
            AllureFileLogger.report_container(self, container)


@contextmanager
def logging_to(folder: str) -> Iterator[Logger]:
    manager, logger = allure_commons.plugin_manager, Logger(folder)
    theirs = [each for each in manager.get_plugins() if type(each) is AllureFileLogger]
    for each in theirs:
        manager.unregister(each)
    manager.register(logger)
    try:
        yield logger
    finally:
        manager.unregister(logger)
        for each in theirs:
            manager.register(each)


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
