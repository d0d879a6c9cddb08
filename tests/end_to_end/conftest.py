import json
import os
import subprocess
import sys
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import pytest

from dsb_conformance.reference import open_api
from tests.support.loopback import CREDENTIALS, from_api, serving


@dataclass
class Finished:
    code: int
    output: str
    out: Path

    @property
    def report(self):
        return json.loads((self.out / "report.json").read_bytes())


class Command:
    """`dsb-conformance run` as a process of its own, in an empty folder."""

    def __init__(self, folder):
        self.folder = folder

    def start(self, *words, out="out", env=None):
        inherited = {
            name: value
            for name, value in os.environ.items()
            if name not in CREDENTIALS and not name.startswith("PYTEST_")
        }
        process = subprocess.Popen(
            [Path(sys.executable).with_name("dsb-conformance"), "run", "--out", out, *words],
            cwd=self.folder,
            env=inherited | (env or {}),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        process.out = self.folder / out
        return process

    def finish(self, process):
        try:
            output, _ = process.communicate(timeout=240)
        finally:
            process.kill()
        assert "Traceback" not in output, output
        assert "INTERNALERROR" not in output, output
        return Finished(process.returncode, output, process.out)

    def __call__(self, *words, **more):
        return self.finish(self.start(*words, **more))


@pytest.fixture
def run(tmp_path):
    return Command(tmp_path)


@pytest.fixture(scope="module")
def run_for_module(tmp_path_factory):
    return Command(tmp_path_factory.mktemp("run"))


@pytest.fixture
def right():
    """The answering function of a right service with an empty store."""
    return from_api(open_api())


@pytest.fixture
def serve():
    with ExitStack() as stack:
        yield lambda answer: stack.enter_context(serving(answer))
