"""What a pytest process knows about the run. The controller makes the plan; workers are handed it."""

import shutil
import tempfile
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

import msgspec

from dsb_conformance.cases import suite
from dsb_conformance.cases.selection import Selection
from dsb_conformance.checks.context import RunContext
from dsb_conformance.files.published import PublishedSchemas
from dsb_conformance.model.errors import InputError, TargetDown
from dsb_conformance.options import Options
from dsb_conformance.planning import users_cases
from dsb_conformance.planning.plan import Plan, make_plan
from dsb_conformance.targets import Client, open_client
from dsb_conformance.verdict.known_failures import KnownFailures


class Setup:
    def __init__(self, options: Options, worker_input: dict[str, Any] | None) -> None:
        self.options = options
        self.suite = suite.load(options.tables, options.features)
        self.cases = self.suite.of_edition(options.edition, Selection.of(options).templates)
        self.cases += suite.asked_for(options.traffic)
        self.notes = list(self.suite.notes)
        self.known = KnownFailures.load(options.known_failures)
        self.plan = Plan({}, frozenset(), {})
        self._is_worker = worker_input is not None
        self._scratch: str | None = None
        if worker_input is not None:
            self.plan = msgspec.json.decode(worker_input["dsb_plan"], type=Plan)
            self._journal = Path(worker_input["dsb_journal"])
            return
        if options.write_known_failures and options.write_known_failures.exists():
            raise InputError(str(options.write_known_failures), "exists already, and is not overwritten")
        if options.resume and not options.out:
            raise InputError("--dsb-resume", "needs --dsb-out, the folder of the unfinished run")

    @cached_property
    def _journal(self) -> Path:
        if self.options.out:
            return self.options.out.resolve() / ".journal.sqlite"
        self._scratch = tempfile.mkdtemp(prefix="dsb-conformance-")
        return Path(self._scratch, "journal.sqlite")

    @cached_property
    def client(self) -> Client:
        return open_client(self.options, self._journal, worker=self._is_worker)

    @cached_property
    def context(self) -> RunContext:
        return self.plan.context(self.options, self.client)

    def empty_allure_folder(self) -> Path:
        assert self.options.out
        folder = self.options.out.resolve() / "allure-results"
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for path in folder.iterdir():
                if path.is_file():
                    path.unlink()
        except OSError as error:
            raise InputError(str(self.options.out), f"cannot be written to: {error.strerror}") from None
        return folder

    def prepare(self, *, probe: bool) -> str:
        """Probe the target and make the plan. Says why no case can run, if none can. Raises InputError."""
        selection = Selection.of(self.options)
        if idle := selection.idle_pattern(self.suite.of_edition(self.options.edition) + self.cases):
            return idle
        self.notes += users_cases.check(self.cases, self.options)
        if selection.only and replace(selection, skip=()).idle_pattern(self.cases):
            return "a pattern of --only matches only cases on templates that --offers does not name"
        if self.options.requests:
            from dsb_conformance.traffic.listing import check_files

            check_files(self.options.requests, self.options.out)
        if self.options.definitions:
            # A wrong folder is a mistake of usage, and is told before any call is sent.
            PublishedSchemas(self.options.definitions, self.options.edition)
        try:
            if probe:
                self.client.probe()
        except TargetDown as error:
            return str(error)
        may_create = self.options.allow_create or not (self.options.url or self.options.target)
        self.plan = make_plan(self.cases, self.options, may_create=may_create)
        return ""

    def worker_input(self) -> dict[str, Any]:
        return {"dsb_plan": msgspec.json.encode(self.plan), "dsb_journal": str(self._journal)}

    def close(self, *, finished: bool) -> None:
        if "client" in vars(self):
            self.client.close(finished)
        if self._scratch:
            shutil.rmtree(self._scratch, ignore_errors=True)
