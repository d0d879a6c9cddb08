"""The reference service's two speed targets, each a ratio measured in one run.

    python benchmarks/service.py [--only rate|scale] [--calls N] [--small N] [--large N]

rate    create=false through the server, against empty handlers on the same server. No request is sent
        twice. The servers take turns, and the median round counts.
scale   Create and look-up through Api.handle on a large database file, against a small one. There is no
        HTTP, whose constant cost would flatter the ratio. The large file takes about 3 GB.
"""

import argparse
import multiprocessing
import random
import socket
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from datetime import date, timedelta
from itertools import cycle, islice
from multiprocessing.connection import Connection
from pathlib import Path
from threading import Thread

from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.routing import Route
from starlette.types import Receive, Scope, Send

from dsb_conformance import reference
from dsb_conformance.model import fixtures, offers, wire
from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_conformance.reference import serving
from dsb_reference import identifiers
from dsb_reference.service import server
from dsb_reference.service.api import Api

CONNECTIONS = 16
ROUNDS = 9
SERVERS = {
    "memory": "create=false, in memory",
    "file": "create=false, with --db",
    "starlette": "empty Starlette handler",
    "bare": "bare ASGI callable",
}
SWAP = "Commodities.Swap.Swap"
ISIN_TEMPLATES = [name for name in sorted(offers.offered(())) if not name.endswith((".UPI", ".Swaption"))]


def requests(templates: list[str], first: int = 1) -> Iterator[wire.Record]:
    """Endless, and each a different instrument."""
    for number, template in enumerate(cycle(templates), first):
        request = fixtures.request(template, DEFAULT_EDITION)
        expiry = date(2031, 1, 1) + timedelta(number % 3000)
        request["Attributes"].update(PriceMultiplier=number, ExpiryDate=expiry.isoformat())
        yield request


async def empty_handler(request: Request) -> JSONResponse:
    await request.body()
    return JSONResponse({})


async def bare_callable(scope: Scope, receive: Receive, send: Send) -> None:
    await receive()
    await send({"type": "http.response.start", "status": 200, "headers": [(b"content-length", b"2")]})
    await send({"type": "http.response.body", "body": b"{}"})


def host(kind: str, listener: socket.socket, clock: Connection, db: Path) -> None:
    def tell_cpu_time() -> None:
        while clock.recv():
            clock.send(time.process_time())

    Thread(target=tell_cpu_time, daemon=True).start()
    with server.until_stopped(), serving.open_app(serving.Service(db=db if kind == "file" else None)) as app:
        starlette = Starlette(routes=[Route("/api/records", empty_handler, methods=["POST"])])
        server.run({"starlette": starlette, "bare": bare_callable}.get(kind, app), listener)


def read_reply(connection: socket.socket) -> None:
    data = connection.recv(65536)
    if not data.startswith(b"HTTP/1.1 200"):
        raise SystemExit(f"not accepted: {data!r}")
    head, _, body = data.partition(b"\r\n\r\n")
    missing = int(head.partition(b"content-length: ")[2].partition(b"\r")[0]) - len(body)
    if missing:
        connection.recv(missing, socket.MSG_WAITALL)


class Server:
    def __init__(self, kind: str, folder: Path) -> None:
        context = multiprocessing.get_context("spawn")
        self.clock, theirs = context.Pipe()
        with server.listen("127.0.0.1", 0) as listener:
            self.process = context.Process(
                target=host, args=(kind, listener, theirs, folder / kind), daemon=True
            )
            self.process.start()
            self.connections = [socket.create_connection(listener.getsockname()) for _ in range(CONNECTIONS)]

    def cpu_time(self) -> float:
        self.clock.send(True)
        return float(self.clock.recv())

    def measure(self, calls: list[bytes]) -> tuple[float, float]:
        """Seconds a call: by the clock, and of the server's CPU."""
        cpu, began = self.cpu_time(), time.perf_counter()
        for number, (connection, call) in enumerate(zip(cycle(self.connections), calls)):
            if number >= CONNECTIONS:
                read_reply(connection)
            connection.sendall(call)
        for connection in self.connections[: len(calls)]:
            read_reply(connection)
        return (time.perf_counter() - began) / len(calls), (self.cpu_time() - cpu) / len(calls)


def http_call(request: wire.Record) -> bytes:
    body = wire.dumps({"record": request})
    return (
        b"POST /api/records?create=false HTTP/1.1\r\nHost: localhost\r\nAccept: */*\r\n"
        b"Content-Type: application/json\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body)
    )


def print_rates(title: str, rounds: list[dict[str, tuple[float, float]]]) -> None:
    def share(kind: str, empty: str, measure: int) -> float:
        return statistics.median(each[empty][measure] / each[kind][measure] for each in rounds)

    print(f"\n{title:28}{'calls/s':>9}{'CPU µs':>8}   share of an empty handler's rate (target 0.50)")
    for kind, label in SERVERS.items():
        wall, cpu = (statistics.median(each[kind][measure] for each in rounds) for measure in (0, 1))
        shares = [
            f"{empty} {share(kind, empty, 0):.2f} ({share(kind, empty, 1):.2f} by CPU)"
            for empty in ("starlette", "bare")
            if kind in ("memory", "file")
        ]
        print(f"  {label:26}{1 / wall:9,.0f}{cpu * 1e6:8.0f}   {', '.join(shares)}".rstrip())


def rate(folder: Path, calls: int) -> None:
    servers = {kind: Server(kind, folder) for kind in SERVERS}
    for title, templates in (
        ("commodity swaps", [SWAP]),
        (f"{len(ISIN_TEMPLATES)} templates", ISIN_TEMPLATES),
    ):
        source = map(http_call, requests(templates))
        batches = (list(islice(source, calls)) for _ in range(ROUNDS + 1))
        _warm_up, *rounds = (
            {kind: each.measure(batch) for kind, each in servers.items()} for batch in batches
        )
        print_rates(title, rounds)
    for each in servers.values():
        each.process.terminate()
        each.process.join()


def fill(api: Api, size: int) -> list[str]:
    """Copies of real records, each with its own identifier and multiplier, added in bulk."""
    models = [api.submit({"record": request}, {}) for request in islice(requests(ISIN_TEMPLATES), 100)]
    isins = [model["ISIN"]["ISIN"] for model in models]
    copies = zip(range(size - len(api.store)), cycle(models))
    while batch := list(islice(copies, 20_000)):
        with api.store.transaction():
            for number, model in batch:
                isin = model["ISIN"]["ISIN"] = identifiers.allocate("ISIN", str(number))
                model["Attributes"]["PriceMultiplier"] = number
                api.store.add(str(number), isin, model, level="ISIN", day="20250602")
                isins.append(isin)
    return isins


def timed(action: Callable[[], int], times: int) -> float:
    began = time.perf_counter()
    if {action() for _ in range(times)} != {200}:
        raise SystemExit("a call was not answered with 200")
    return (time.perf_counter() - began) / times


def actions(api: Api, size: int, times: int) -> dict[str, Callable[[], int]]:
    isins, choose = fill(api, size), random.Random(0).choice
    new = iter([wire.dumps({"record": each}) for each in islice(requests(ISIN_TEMPLATES, 10**7), times)])
    return {
        "create": lambda: api.handle("POST", "/api/records", (), next(new)).status,
        "look-up": lambda: api.handle("GET", f"/api/records/{choose(isins)}", (), b"").status,
    }


def scale(folder: Path, sizes: tuple[int, int], times: int) -> None:
    small, large = (reference.open_api(db=folder / name) for name in ("small", "large"))
    with closing(small.store), closing(large.store):
        both = [actions(api, size, times * ROUNDS) for api, size in zip((small, large), sizes, strict=True)]
        print(f"\n{'mean µs a call at':20}{sizes[0]:>12,}{sizes[1]:>12,}   ratio (target 2.00 at most)")
        for name in both[0]:
            # The mean, since checkpoints and index merges fall on a few calls and are part of the cost.
            rounds = [[timed(each[name], times) for each in both] for _ in range(ROUNDS)]
            few, many = map(statistics.mean, zip(*rounds, strict=True))
            print(f"  {name:18}{few * 1e6:12.0f}{many * 1e6:12.0f}   {many / few:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--only", choices=("rate", "scale"))
    parser.add_argument("--calls", type=int, default=4000, help="HTTP calls a round")
    parser.add_argument("--small", type=int, default=10_000, help="records in the small database")
    parser.add_argument("--large", type=int, default=1_000_000, help="records in the large database")
    parser.add_argument("--times", type=int, default=300, help="creates, and look-ups, a round")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if options.only != "scale":
            rate(Path(folder), options.calls)
        if options.only != "rate":
            scale(Path(folder), (options.small, options.large), options.times)


if __name__ == "__main__":
    main()
