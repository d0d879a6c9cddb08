"""Starts the run, gathers the results of all workers, and ends it with a verdict and reports."""

import sys
from collections.abc import Generator
from pathlib import Path
from typing import Any, TextIO

import msgspec
import pytest
from msgspec.structs import replace

from dsb_conformance.model.errors import InputError
from dsb_conformance.model.results import CaseResult, LeftOut, Run
from dsb_conformance.model.text import counted
from dsb_conformance.planning.other_edition import fitting_edition
from dsb_conformance.plugin import items
from dsb_conformance.plugin.progress import Progress, announcement, quota
from dsb_conformance.plugin.setup import Setup
from dsb_conformance.reports import allure, terminal, write_reports
from dsb_conformance.verdict.decision import decide
from dsb_conformance.verdict.first_file import write_first
from dsb_conformance.verdict.summing import summed_up

INTERRUPTED = "the run was interrupted"
_RESULTS = msgspec.json.Decoder(CaseResult)


class Command:
    """`run` registers this plugin where it has silenced pytest, to say where the verdict goes."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream


class Controller:
    def __init__(self, config: pytest.Config, setup: Setup) -> None:
        self._config = config
        self._setup = setup
        self._results: dict[str, CaseResult] = {}
        self._failed = 0
        self._stopped = ""
        self._progress: Progress | None = None
        self._summary = ""
        self._session: pytest.Session | None = None
        self._mistake = ""
        plugins = config.pluginmanager.get_plugins()
        self._command = next((each for each in plugins if isinstance(each, Command)), None)

    @property
    def _announcement(self) -> str:
        workers = getattr(self._config.option, "numprocesses", None)
        return announcement(self._setup, workers if isinstance(workers, int) and workers > 0 else 1)

    def start(self) -> int | None:
        """Probe and plan. Gives the exit code if no case can run. Raises InputError."""
        option, setup = self._config.option, self._setup
        try:
            stopped = setup.prepare(probe=not option.collectonly)
            if setup.options.out and not option.allure_report_dir and not option.collectonly:
                option.allure_report_dir = str(setup.empty_allure_folder())
        except KeyboardInterrupt:
            stopped = INTERRUPTED
        except InputError:
            setup.close(finished=False)
            raise
        if not stopped:
            return None
        code = self._finish(stopped)
        self._print(self._summary)
        return code

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionstart(self, session: pytest.Session) -> None:
        self._session = session
        if self._command:
            self._print(self._announcement)
            self._progress = Progress(self._setup)

    def pytest_report_header(self) -> list[str]:
        return quota(self._setup) if self._config.option.collectonly else [self._announcement]

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        node.workerinput.update(self._setup.worker_input(), dsb_allure=self._config.option.allure_report_dir)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self._mistake = self._mistake or getattr(report, items.MISTAKE, "")
        self._stopped = self._stopped or self._mistake or getattr(report, items.ERROR, "")
        if hasattr(report, items.RESULT):
            result = _RESULTS.decode(getattr(report, items.RESULT))
            self._results[result.case.id] = result
            self._failed += report.failed
            if result.left_out and result.left_out.kind == "not-reached":
                self._stopped = self._stopped or self._setup.client.down or result.left_out.reason
            if self._progress:
                self._progress.show(len(self._results), self._failed)
        elif report.failed and "test_features.py::" in report.nodeid:
            self._stopped = (
                self._stopped or f"the suite failed in {report.nodeid}: {report.longreprtext[-300:]}"
            )

    def pytest_internalerror(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        self._stopped = f"pytest failed: {excinfo.exconly()[-300:]}"

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self._stopped = f"pytest could not collect {report.nodeid}: {report.longreprtext[-300:]}"

    @pytest.hookimpl(wrapper=True, trylast=True)
    def pytest_sessionfinish(self, session: pytest.Session) -> Generator[None, None, None]:
        yield
        if self._progress:
            self._progress.clear()
        cut_short = session.exitstatus in (pytest.ExitCode.INTERRUPTED, pytest.ExitCode.INTERNAL_ERROR)
        at_failure_limit = 0 < (self._config.option.maxfail or 0) <= session.testsfailed
        stopped = self._stopped or (INTERRUPTED if cut_short and not at_failure_limit else "")
        only_other_tests = not (self._results or stopped) and session.testscollected
        if (
            self._config.option.collectonly
            or only_other_tests
            or session.exitstatus == pytest.ExitCode.USAGE_ERROR
        ):
            self._setup.close(finished=True)
            return
        try:
            code = self._finish(stopped)
            session.exitstatus = 2 if self._mistake else code or session.exitstatus
        except InputError as error:
            self._summary += f"\n\nerror: {error}"
            session.exitstatus = 2

    def pytest_unconfigure(self) -> None:
        if self._summary and self._session:
            self._print(self._summary)

    def _print(self, text: str) -> None:
        stream = self._command.stream if self._command else sys.stdout
        # A target's text may not fit the terminal's encoding.
        encoding = stream.encoding or "utf-8"
        print(text.strip("\n").encode(encoding, "backslashreplace").decode(encoding), file=stream, flush=True)

    def _run(self, stopped: str) -> Run:
        setup, options = self._setup, self._setup.options
        missing = (
            LeftOut("not-reached", "the run ended early")
            if stopped
            else LeftOut("selection", "left out by pytest")
        )
        results = [
            self._results.get(case.info.id)
            or CaseResult(case.info, left_out=setup.plan.left_out.get(case.info.id, missing))
            for case in setup.cases
        ]
        fits = "" if stopped else fitting_edition(setup.suite, results, options, setup.client)
        return replace(
            summed_up(results, setup.suite, options, setup.client), stopped=stopped, fits_edition=fits
        )

    def _finish(self, stopped: str) -> int:
        options = self._setup.options
        run = self._run(stopped)
        verdict = decide(run, self._setup.known)
        self._setup.close(finished=verdict.name != "incomplete")
        self._summary = terminal.summary(run, verdict).rstrip("\n")
        lines = []
        if options.out:
            write_reports(run, verdict, options.out)
            lines.append(f"Reports: {options.out / 'report.html'}, and the other formats beside it")
            if stopped and self._results:
                lines.append("To go on without repeating a call, add --resume.")
        if folder := self._config.option.allure_report_dir:
            allure.finish(run, verdict, Path(folder))
        if (path := options.write_known_failures) and verdict.name == "incomplete":
            lines.append(f"Did not write {path}, since the run is incomplete.")
        elif path:
            count = write_first(run, path)
            advice = f"; give {'it' if count == 1 else 'each'} its reason" if count else ""
            lines.append(f"Wrote {counted(count, 'known failure')} to {path}{advice}.")
        self._summary += "\n\n" + "\n".join(lines)
        return verdict.exit_code
