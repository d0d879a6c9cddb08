"""Builds the reference service's application from the kit's fixtures and catalogue, and serves it."""

import errno
import ipaddress
import os
import socket
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from dsb_conformance import reference
from dsb_conformance.model import fixtures, referents
from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_conformance.model.errors import InputError
from dsb_conformance.tables.case import recipe_of
from dsb_reference.service import server
from dsb_reference.service.app import App
from dsb_reference.service.gate import Gate
from dsb_reference.service.page import Page

_WHY_NOT_LISTENING = {
    errno.EADDRINUSE: "the port is in use; stop what is on it, or give another {} (0 takes a free one)",
    errno.EACCES: "this user may not listen on that port; give a {} above 1023",
    errno.EADDRNOTAVAIL: "that is not an address of this machine; check --host",
}


@dataclass(frozen=True)
class Service:
    edition: str = DEFAULT_EDITION
    definitions: Path | None = None
    reference_data: Path | None = None
    db: Path | None = None
    fault: str | None = None
    gate: Gate = field(default_factory=Gate)


def _rules() -> dict[str, dict[str, str]]:
    # Reading the workbook takes longer than the rest of start-up, and only the page needs it.
    from dsb_conformance.tables import catalogue

    return {
        rule.id: {"title": rule.title, "source": rule.source, "standing": rule.standing}
        for rule in catalogue.rules().values()
    }


@contextmanager
def open_app(service: Service) -> Iterator[App]:
    examples = [
        fixtures.request(template, service.edition) for template in fixtures.templates(service.edition)
    ]
    underneath = {
        product: {role: recipe_of(one).request(service.edition) for role, one in roles.items()}
        for product, roles in referents.BY_PRODUCT.items()
    }
    api = reference.open_api(
        service.edition, service.definitions, service.reference_data, service.db, service.fault
    )
    with closing(api.store):
        yield App(api, Page(api, service.gate, examples, _rules, service.fault, underneath), service.gate)


def _listen(host: str, port: int, option: str = "--port") -> socket.socket:
    try:
        return server.listen(host, port)
    except (socket.gaierror, UnicodeError):
        raise InputError(f"--host {host}", "not an address or a known host name") from None
    except OSError as error:
        cause = _WHY_NOT_LISTENING.get(error.errno or 0) or os.strerror(error.errno or 0)
        raise InputError(f"{host}:{port}", cause.format(option)) from None


def _announce(service: Service, listener: socket.socket, fix_listener: socket.socket | None) -> None:
    host, port = listener.getsockname()[:2]
    address = ipaddress.ip_address(host)
    if address.is_unspecified:
        host = "127.0.0.1" if address.version == 4 else "::1"
    host = f"[{host}]" if address.version == 6 else host
    root = f"http://{host}:{port}"
    lines = [
        f"API      {root}/api",
        f"Page     {root}/",
        *([f"FIX      fix://{host}:{fix_listener.getsockname()[1]}"] if fix_listener else []),
        f"Edition  {service.edition}",
        f"Records  {service.db or 'in memory, and lost at exit; --db FILE keeps them'}",
        *([f"Fault    {service.fault}"] if service.fault else []),
        "Identifiers are for testing only. Ctrl-C stops the service.",
    ]
    print("\n".join(lines), flush=True)
    if not address.is_loopback:
        print(
            f"warning: listening on {address}, which other machines can reach, without TLS", file=sys.stderr
        )


def serve(
    service: Service,
    host: str,
    port: int,
    *,
    fix_port: int | None = None,
    workers: int = 1,
    log_calls: bool = False,
) -> int:
    """Serve until stopped. Whatever is wrong with the options is found before the address is printed."""
    with server.until_stopped(), ExitStack() as stack:
        listener = stack.enter_context(_listen(host, port))
        fix_listener = (
            None if fix_port is None else stack.enter_context(_listen(host, fix_port, "--fix-port"))
        )
        app = stack.enter_context(open_app(service))
        if fix_listener:
            # Every session is in this process, whatever --workers says, so that a second logon is seen.
            log = partial(print, flush=True) if log_calls else None
            stack.enter_context(reference.open_acceptor(app.api, service.gate, log).listening(fix_listener))
        _announce(service, listener, fix_listener)
        if workers == 1:
            server.run(app, listener, log_calls=log_calls)
            return 0
        try:
            server.run_workers(partial(open_app, service), listener, workers, log_calls=log_calls)
        except server.WorkerDied:
            print("error: a worker process ended, so the service has stopped", file=sys.stderr)
            return 3
    return 0
