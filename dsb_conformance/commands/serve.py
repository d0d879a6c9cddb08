"""`dsb-conformance serve`: start the reference service."""

import os
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.options.values import UNITS


def _between(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not re.fullmatch("[0-9]{1,9}", text) or not least <= int(text) <= most:
            raise ArgumentTypeError(f"expected a whole number from {least} to {most}, not {text!r}")
        return int(text)

    return read


def _rate(text: str) -> tuple[int, int]:
    calls, _, unit = text.partition("/")
    if unit not in UNITS:
        raise ArgumentTypeError(f"expected calls per s, min or h, such as 60/min, not {text!r}")
    return _between(1, 1_000_000)(calls), UNITS[unit]


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
    add("--port", type=_between(0, 65535), default=8000, help="0 takes a free one (default: %(default)s)")
    add("--fix-port", type=_between(0, 65535), metavar="N", help="serve FIX on this port too (0: a free one)")
    add("--db", type=Path, metavar="FILE", help="keep records in this SQLite file (default: in memory)")
    add("--workers", type=_between(1, 64), default=1, metavar="N", help="processes; more than 1 needs --db")
    add("--log", action="store_true", help="print a line for each call")

    add = parser.add_argument_group("rules").add_argument
    add("--edition", choices=EDITIONS, default=DEFAULT_EDITION, help="default: %(default)s")
    add("--definitions", type=Path, metavar="DIR", help="a clone of the DSB's Product-Definitions")
    add("--reference-data", type=Path, metavar="DIR", help="CSV files of proprietary indices and index names")
    add("--fault", metavar="NAME", help="answer wrongly, in one named way; `--fault list` names them")

    add = parser.add_argument_group("conditions of the real service").add_argument
    add("--login", action="store_true", help="ask for the login in DSB_USERNAME and DSB_PASSWORD")
    add("--token", action="store_true", help="ask for a DSB-Token header equal to DSB_TOKEN")
    add("--rate", type=_rate, metavar="60/min", help="answer 429 beyond this rate")
    add(
        "--rate-without-token",
        type=_rate,
        metavar="1/min",
        help="with --token: let in calls that have no token, at this rate",
    )
    add(
        "--maintenance",
        nargs="?",
        type=Path,
        const=True,
        default=False,
        metavar="FILE",
        help="answer 503: always, or for as long as FILE exists",
    )


def _secret(option: str, variable: str) -> str:
    if not os.environ.get(variable):
        raise InputError(option, f"set the environment variable {variable}")
    return os.environ[variable]


def _list_faults() -> int:
    from dsb_conformance.faults import FAULTS

    width = max(map(len, FAULTS))
    for name, fault in FAULTS.items():
        print(f"{name:{width}}  {fault.rule:16}  {fault.description}")
    return 0


def main(arguments: Namespace) -> int:
    if arguments.fault == "list":
        return _list_faults()
    if arguments.workers > 1 and not arguments.db:
        raise InputError("--workers", "processes share their records through a file; add --db FILE")
    if arguments.rate_without_token and not arguments.token:
        raise InputError("--rate-without-token", "add --token; without it, --rate limits every call")
    login = None
    if arguments.login:
        login = f"{_secret('--login', 'DSB_USERNAME')}:{_secret('--login', 'DSB_PASSWORD')}"
    token = _secret("--token", "DSB_TOKEN") if arguments.token else None

    # Imported here so that --help and a mistake in the options are answered at once.
    from dsb_conformance.reference.serving import Service, serve
    from dsb_reference.service.gate import Gate, RateLimit

    rate, rate_without_token = (
        RateLimit(*given) if given else None for given in (arguments.rate, arguments.rate_without_token)
    )
    service = Service(
        edition=arguments.edition,
        definitions=arguments.definitions,
        reference_data=arguments.reference_data,
        db=arguments.db,
        fault=arguments.fault,
        gate=Gate(login, token, rate, rate_without_token, arguments.maintenance),
    )
    return serve(
        service,
        arguments.host,
        arguments.port,
        fix_port=arguments.fix_port,
        workers=arguments.workers,
        log_calls=arguments.log,
    )
