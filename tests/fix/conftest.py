import os
import shutil
import socket
import subprocess
from contextlib import ExitStack
from pathlib import Path

import pytest

from dsb_reference.engine import Engine
from dsb_reference.service.api import Api
from dsb_reference.service.fix_server import Acceptor
from dsb_reference.service.gate import Gate
from dsb_reference.service.store import Store
from tests.fix.by_hand import End


@pytest.fixture(scope="session")
def quickfix_program(tmp_path_factory):
    if not shutil.which("g++") or not Path("/usr/include/quickfix").is_dir():
        pytest.skip("QuickFIX is not installed; these tests need g++ and Debian's libquickfix-dev")
    import fcntl

    folder = tmp_path_factory.getbasetemp()
    program = (folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder) / "quickfix-peer"
    with program.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not program.exists():
            source = Path(__file__).with_name("quickfix_peer.cpp")
            subprocess.run(["g++", "-std=c++14", "-w", source, "-o", program, "-lquickfix"], check=True)
    return program


@pytest.fixture(scope="session")
def engine():
    return Engine()


@pytest.fixture
def stack():
    with ExitStack() as opened:
        yield opened


@pytest.fixture
def api(engine, stack):
    store = Store()
    stack.callback(store.close)
    return Api(engine, store)


@pytest.fixture
def listen(api, stack):
    """Starts an acceptor in this process, and gives its port."""

    def start(gate=None, kind=Acceptor):
        listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        stack.enter_context(kind(api, gate or Gate()).listening(listener))
        return listener.getsockname()[1]

    return start


@pytest.fixture
def connect(stack):
    return lambda port, **names: End(
        stack.enter_context(socket.create_connection(("127.0.0.1", port))), **names
    )
