"""What a run found. Reports, verdicts and comparisons are all made from these."""

from typing import Literal, NamedTuple

from msgspec import Struct, field

from dsb_conformance.model.wire import Json

Standing = Literal["stated", "restored", "inferred", "disputed"]
Outcome = Literal["passed", "warned", "failed", "skipped"]
Agreement = Literal["agrees", "tolerated", "differs"]
Kind = Literal["value", "literal", "refused", "accepted", "identity", "wording", "template"]
"""What went wrong: a value, as the judge or a relation has it, or as a row has it; a valid request was
refused; an invalid one was not; two identifiers; a message; a template is refused outright."""
Omission = Literal["read-only", "setting", "not-offered", "budget", "selection", "not-reached"]


class Rule(Struct, frozen=True):
    id: str
    title: str
    standing: Standing
    source: str
    editions: tuple[str, ...]
    cfi_letters: str = ""
    ruling: str = ""


class Observation(NamedTuple):
    """One comparison under one rule, before the rule's standing turns it into an outcome."""

    rule: str
    subject: str
    agreement: Agreement
    """`tolerated` only warns: the other reading of a disputed rule, or wording that does not bind."""
    expected: Json = None
    actual: Json = None
    hint: str = ""
    kind: Kind = "value"


def binds(agreement: str, standing: Standing) -> bool:
    """Whether an observation fails even without --strict."""
    return agreement == "differs" and standing != "inferred"


class Place(Struct, frozen=True):
    """A sheet's row as a spreadsheet program numbers it, or another file's line (no sheet)."""

    file: str
    sheet: str
    row: int
    column: str = ""
    """For a grid's cell, such as C."""

    @property
    def noun(self) -> str:
        return "row" if self.sheet else "scenario" if self.file.endswith(".feature") else "request"

    def __str__(self) -> str:
        if self.column:
            return f"{self.file}, sheet {self.sheet}, cell {self.column}{self.row}"
        if self.sheet:
            return f"{self.file}, sheet {self.sheet}, row {self.row}"
        return f"{self.file}, line {self.row}"


class CaseInfo(Struct, frozen=True):
    id: str
    title: str
    rule: str
    source: str
    document: str
    """The workbook's name, such as DSB-2678; for a plain scenario, its feature's."""
    template: str
    """Such as Commodities.Swap.Swap or Commodities.Swap.Swap.UPI; empty if the case has none."""
    place: Place
    doc_row: str = ""
    doc_column: str = ""
    doc_cell: str = ""


class Exchange(Struct, frozen=True):
    """A call and its reply, as text and free of secrets."""

    call: str
    request: str
    status: int
    reply: str
    curl: str


class Finding(Struct, frozen=True):
    """A check that did not pass. Its values are text, ready to show."""

    rule: str
    outcome: Literal["warned", "failed"]
    subject: str
    expected: str
    actual: str
    hint: str = ""
    template: str = ""
    exchange: Exchange | None = None
    row_to_paste: str = ""
    """For a shrunk property failure: a header line and a row, with tabs between the cells."""
    kind: Kind = "value"


class LeftOut(Struct, frozen=True):
    kind: Omission
    reason: str


REFUSED_OUTRIGHT = LeftOut("not-offered", "needs a template that the target refuses outright")


class CaseResult(Struct):
    case: CaseInfo
    passed: dict[str, int] = field(default_factory=dict)
    """How many checks passed under each rule."""
    findings: list[Finding] = field(default_factory=list)
    actual: dict[str, str] = field(default_factory=dict)
    """What the target gave for each path that the row has an expected value for, or its refusal."""
    left_out: LeftOut | None = None
    accepted: list[str] = field(default_factory=list)
    """The bodies of the valid requests that the target accepted."""
    unchecked: set[str] = field(default_factory=set)
    """The rules of the checks that --skip dropped."""
    parts: "list[CaseResult]" = field(default_factory=list)
    """Of --explore and --requests: the results that stand for this one in the reports."""
    note: str = ""
    """What became of the requests that the parts sum up."""

    @property
    def outcome(self) -> Outcome:
        if any(finding.outcome == "failed" for finding in self.findings):
            return "failed"
        if self.findings:
            return "warned"
        return "skipped" if self.left_out else "passed"

    @property
    def reported(self) -> "list[CaseResult]":
        """Its parts, and itself unless they say all."""
        is_told = self.parts and not (self.findings or self.left_out)
        return [*self.parts] if is_told else [*self.parts, self]


class Run(Struct):
    """Every case of the edition, in the suite's order, whether it ran or was left out."""

    target: str
    edition: str
    suite_version: str
    tables_digest: str
    strict: bool
    requests: int
    rules: list[Rule]
    results: list[CaseResult]
    table_files: dict[str, str] = field(default_factory=dict)
    """From each table's name in a Place to its path on disk."""
    budget: int | None = None
    seed: int = 0
    stopped: str = ""
    """Why the run ended early, if it did."""
    fits_edition: str = ""
    """Another edition under which none of the target's replies fail."""
    offers: tuple[str, ...] = ()
    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    date: str = ""
    judge_is_on: bool = True
    traffic: str = ""
    """What became of the requests of --explore or --requests."""
