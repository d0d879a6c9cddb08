"""What the cases of a run share."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from dsb_conformance.cases.selection import Selection
from dsb_conformance.checks.stand_ins import Substitution
from dsb_conformance.files.published import PublishedSchemas
from dsb_conformance.judge import Judge, built_in
from dsb_conformance.options import Options
from dsb_conformance.targets import Client


@dataclass(frozen=True)
class RunContext:
    options: Options
    client: Client
    twins_judged_elsewhere: frozenset[str] = frozenset()
    """The ids of refusals whose valid twin's record another case judges."""
    has_template: dict[str, bool] = field(default_factory=dict)
    """What the replies to this process have shown so far."""
    watchers: list[Callable[[], None]] = field(default_factory=list)
    """A case of many requests calls these after each, so that its progress shows."""

    @cached_property
    def selection(self) -> Selection:
        return Selection.of(self.options)

    @property
    def offered(self) -> frozenset[str]:
        """Those that are worth a call."""
        return frozenset(name for name in self.selection.templates if self.has_template.get(name, True))

    @cached_property
    def substitution(self) -> Substitution:
        return Substitution(self.options.stand_ins)

    @cached_property
    def judge(self) -> Judge:
        options = self.options
        if options.definitions or options.reference_data:
            return Judge(options.edition, options.definitions, options.reference_data)
        return built_in(options.edition)

    @cached_property
    def judge_of_stand_ins(self) -> Judge:
        """Takes the settings' word that the target knows their indices."""
        stand_ins = self.options.stand_ins
        named = [index for index in (stand_ins.index_1, stand_ins.index_2) if index]
        own = dict(stand_ins.proprietary_indices or {})
        if long := own.pop("long", ()):
            own["Commodities"] = (*own.get("Commodities", ()), *long)
        return self.judge.knowing(named, own) if named or own else self.judge

    @property
    def judge_is_on(self) -> bool:
        """The reference would only be held against itself."""
        return not self.client.is_reference

    @cached_property
    def published(self) -> PublishedSchemas | None:
        definitions = self.options.definitions
        return PublishedSchemas(definitions, self.options.edition) if definitions else None
