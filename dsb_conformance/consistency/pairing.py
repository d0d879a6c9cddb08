"""One block of a request beside the same block of its record."""

from dataclasses import dataclass, field

from dsb_conformance.consistency.blocks import path_of
from dsb_conformance.consistency.template import Template
from dsb_conformance.model.wire import Record


@dataclass(slots=True)
class Pairing:
    """Each normalization rule judges its own keys, writes the right values into `asked` and marks the keys
    as `judged`. What is left must come back as it was sent."""

    template: Template
    edition: str
    block: str
    asked: Record
    got: Record
    judged: set[str] = field(default_factory=set)

    def path(self, key: str) -> str:
        return path_of(self.template, self.block, key)

    def rule(self, commodity: str, multi_asset: str) -> str:
        return self.template.rule(multi_asset if self.template.is_multi_asset else commodity)
