"""`dsb-conformance serve` in a process of its own, on a free loopback port."""

import os
import subprocess
import sys
import tempfile
import threading
from contextlib import contextmanager


@contextmanager
def serve_process(*arguments, env=None, python=sys.executable, **popen):
    """Yields the process and its /api URL. `env` is added to this process's environment."""
    with (
        tempfile.TemporaryFile("w+") as errors,
        subprocess.Popen(
            [python, "-m", "dsb_conformance", "serve", "--port", "0", *map(str, arguments)],
            stdout=subprocess.PIPE,
            stderr=errors,
            text=True,
            env={**os.environ, **(env or {})},
            **popen,
        ) as process,
    ):
        watchdog = threading.Timer(120, process.kill)
        watchdog.start()
        try:
            line = process.stdout.readline()
            watchdog.cancel()
            if not line:
                raise RuntimeError("serve did not start; its errors are in the captured output")
            yield process, line.split()[-1]
        finally:
            watchdog.cancel()
            process.terminate()
            try:
                process.wait(30)
            except subprocess.TimeoutExpired:
                process.kill()
            errors.seek(0)
            sys.stderr.write(errors.read())


def fix_address(process):
    """Of a service that was started with --fix-port."""
    return next(line for line in process.stdout if line.startswith("FIX")).split()[-1]


@contextmanager
def serve(*arguments, env=None, python=sys.executable, cwd=None):
    """Yields the /api URL."""
    with serve_process(*arguments, env=env, python=python, cwd=cwd) as (_, url):
        yield url
