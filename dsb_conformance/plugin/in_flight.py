"""Tells --in-flight the order in which pytest runs the cases, and which of them has its turn."""

from collections.abc import Generator
from contextlib import closing

import pytest

from dsb_conformance.plugin.collection import CASE
from dsb_conformance.plugin.setup import Setup
from dsb_conformance.targets.ahead import Ahead, Foreseen


class InFlight:
    """Not for xdist, whose workers do not know which cases they will get."""

    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._ahead: Ahead | None = None

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, object, object]:
        setup = self._setup
        if session.config.option.collectonly or not setup.plan.foreseen or setup.client.in_flight == 1:
            return (yield)
        # A test that is no case may send anything.
        unknown = Foreseen(creates=setup.client.may_create)
        coming = {
            item.nodeid: setup.plan.foreseen.get(case.info.id, unknown)
            if (case := item.stash.get(CASE, None))
            else unknown
            for item in getattr(session, "items", ())
        }
        self._ahead = Ahead(setup.client, coming, setup.context.has_template)
        with closing(self._ahead):
            return (yield)

    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if self._ahead:
            self._ahead.reach(item.nodeid)
