"""A whole read-only run against a slow service, with one call in flight and with several, as a ratio.

    python benchmarks/in_flight.py [--in-flight N] [--latency SECONDS] [--only PATTERN]

The service is the reference in this process, and sleeps before each call. Each run is timed as a whole
process, with its start, its plan and its reports. The two must write the same report.json.
With several in flight a run is bound by CPU, so measure on an idle machine.
"""

import argparse
import asyncio
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from threading import Thread

import uvicorn
from starlette.types import Receive, Scope, Send

from dsb_conformance.reference import serving
from dsb_reference.service import server


def cpu_of_runs() -> float:
    return os.times().children_user + os.times().children_system


def timed_run(url: str, in_flight: int, only: list[str]) -> tuple[float, object]:
    with tempfile.TemporaryDirectory() as out:
        words = [
            f"--url={url}",
            f"--out={out}",
            f"--in-flight={in_flight}",
            *(f"--only={one}" for one in only),
        ]
        start, cpu = time.monotonic(), cpu_of_runs()
        subprocess.run(
            [sys.executable, "-m", "dsb_conformance", "run", *words], check=True, capture_output=True
        )
        seconds = time.monotonic() - start
        report = json.loads(Path(out, "report.json").read_bytes())
    took = f"{seconds:6.1f} s, with {cpu_of_runs() - cpu:.1f} s of CPU"
    print(f"--in-flight {in_flight:<3} {report['requests']:,} calls  {took}", flush=True)
    return seconds, report


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--in-flight", type=int, default=16)
    parser.add_argument("--latency", type=float, default=0.05)
    parser.add_argument("--only", action="append", default=[])
    given = parser.parse_args()

    with serving.open_app(serving.Service()) as app, server.listen("127.0.0.1", 0) as listener:

        async def slow(scope: Scope, receive: Receive, send: Send) -> None:
            await asyncio.sleep(given.latency)
            await app(scope, receive, send)

        service = uvicorn.Server(uvicorn.Config(slow, lifespan="off", log_level="warning"))
        Thread(target=service.run, args=([listener],), daemon=True).start()
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/api"
        several, report = timed_run(url, given.in_flight, given.only)
        one, serial_report = timed_run(url, 1, given.only)
    if report != serial_report:
        sys.exit("the reports differ")
    print(f"{one / several:.1f} times the speed, with the same report")


if __name__ == "__main__":
    main()
