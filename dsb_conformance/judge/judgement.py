"""What the judge finds in one record."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json
from dsb_reference.template import Departure, Reading
from dsb_reference.terms import Context, Terms

ECHO = "REC-01"


@dataclass(slots=True)
class Judgement:
    through: Mapping[str, str] = field(default_factory=dict)
    """The rules through which general ones bind the record's template."""
    tested: set[str] = field(default_factory=set)
    seen: list[Observation] = field(default_factory=list)
    """What does not agree."""
    unknown: list[str] = field(default_factory=list)
    """What could not be judged, in words."""

    @property
    def passed(self) -> list[str]:
        """The rules that the record put to the test, and met."""
        tested = {self.through.get(rule, rule) for rule in self.tested}
        return sorted(tested.difference(each.rule for each in self.seen))

    @property
    def faults(self) -> int:
        return sum(each.agreement == "differs" for each in self.seen)

    def observations(self) -> Iterator[Observation]:
        yield from (Observation(rule, "record", "agrees") for rule in self.passed)
        yield from self.seen

    def differs(self, rule: str, subject: str, expected: Json, actual: Json, hint: str = "") -> None:
        hint = "missing" if actual is None and expected is not None and not hint else hint
        self.seen.append(
            Observation(self.through.get(rule, rule), subject, "differs", expected, actual, hint)
        )

    def reads(self, reading: Reading, rule: str, subject: str, expected: Json, actual: Json) -> None:
        """A departure that fits a reading. `rule` speaks if the reading names none."""
        rule = reading.rule or rule
        if reading.outcome == "differs":
            self.differs(rule, subject, expected, actual, reading.hint)
        elif reading.outcome == "tolerated":
            rule = self.through.get(rule, rule)
            self.seen.append(Observation(rule, subject, "tolerated", expected, actual, reading.hint))
        elif reading.outcome == "unknown" and reading.hint:
            self.unknown.append(f"{reading.hint}, in {subject.rpartition('.')[2]}")

    def tests(self, readings: Iterable[Reading], terms: Terms, context: Context) -> bool:
        """Credit the rules that these terms put to the test. False if the right value is not known."""
        is_known = True
        for reading in readings:
            if reading.when and reading.when(terms, context):
                if reading.rule:
                    self.tested.add(reading.rule)
                is_known = is_known and reading.outcome != "unknown"
        return is_known

    def add(self, other: "Judgement") -> None:
        self.tested |= other.tested
        self.seen += other.seen
        self.unknown += other.unknown


def fitting(readings: Iterable[Reading], found: Departure) -> Reading | None:
    for reading in readings:
        if (not reading.when or reading.when(found.terms, found.context)) and reading.fits(found):
            return reading
    return None
