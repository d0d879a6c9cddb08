import copy
import json
from datetime import datetime
from itertools import count
from typing import NamedTuple

import pytest

from dsb_conformance.cli import main
from dsb_conformance.model import fixtures, wire
from dsb_conformance.reference import open_api


class Audited(NamedTuple):
    exit_code: int
    report: dict
    text: str

    @property
    def found(self):
        """Each finding's rule, outcome and line."""
        causes = self.report["causes"]
        return {(c["rule"], c["outcome"], finding["line"]) for c in causes for finding in c["findings"]}


class Service:
    """The reference of one edition, with its clock at a day on which that edition was in force."""

    def __init__(self, edition="2025-05", db=None):
        self.edition = edition
        self.api = open_api(edition, db=db)
        day = {"2025-04": "2025-01-06", "2025-05": "2025-06-02", "2026-07": "2026-08-03"}[edition]
        self.api.now = lambda: datetime.fromisoformat(day)

    def post(self, request):
        return wire.loads(self.api.handle("POST", "/api/records", (), wire.dumps({"record": request})).body)

    def issue(self, template, **changes):
        request = fixtures.request(template, self.edition)
        request["Attributes"].update(changes)
        return self.post(request)["record"]

    def parent(self, record):
        return copy.deepcopy(self.api.store.get(record["ISIN"]["Parents"]["UPI"]))


@pytest.fixture
def open_service():
    return Service


@pytest.fixture
def service():
    return Service()


@pytest.fixture
def lines_file(tmp_path):
    numbers = count(1)

    def write(*values):
        path = tmp_path / f"day-{next(numbers)}.records"
        path.write_bytes(b"".join((v if isinstance(v, bytes) else wire.dumps(v)) + b"\n" for v in values))
        return path

    return write


@pytest.fixture
def audit_files(tmp_path, capsys):
    def audit(*words):
        exit_code = main(["audit", "--out", str(tmp_path / "out"), *map(str, words)])
        return Audited(
            exit_code, json.loads((tmp_path / "out/audit.json").read_bytes()), capsys.readouterr().out
        )

    return audit


@pytest.fixture
def audit(audit_files, lines_file):
    return lambda *records, options=(): audit_files(lines_file(*records), *options)
