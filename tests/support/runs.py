"""Small runs, made by hand, for the tests of gating and reports."""

from msgspec.structs import replace

from dsb_conformance.model.results import CaseInfo, CaseResult, Exchange, Finding, LeftOut, Place, Rule, Run
from dsb_conformance.verdict.decision import decide
from dsb_conformance.verdict.known_failures import KnownFailures

FORWARD, SWAP = "Commodities.Forward.Non_Standard", "Commodities.Swap.Swap"
CFI = "Derived.ClassificationType"
RULES = [
    Rule("COM-D-05", "A forward on several underliers is a basket", "stated", "DSB-1609, Appendix 3", ()),
    Rule("COM-N-01", "Underliers are sorted", "restored", "the published schemas", ()),
    Rule("COM-N-01w", "A refusal carries the published message", "stated", "DSB-1609", ()),
    Rule("REC-01", "A record repeats the request", "stated", "DSB-1609", ()),
    Rule("REC-03", "TemplateVersion is the schema's version", "inferred", "our ruling", ()),
]
RULES_BY_ID = {rule.id: rule for rule in RULES}
HOSTILE = "=1+1 <script>window.hacked=1</script> \"'&]]> \x1b[2J\x00\x9b\u202e\ud800\ufffe\r\nend"


def exchange(request='{"record": {}}', reply='{"record": {}}'):
    curl = f"curl -X POST 'http://127.0.0.1:8000/api/records?create=false' -d '{request}'"
    return Exchange("POST records?create=false", request, 200, reply, curl)


def wrong(rule="COM-D-05", **changes):
    finding = Finding(rule, "failed", CFI, "JTBXFC", "JTIXFC", "letter 3: Basket, not Index", "", exchange())
    return replace(finding, **changes)


def wrong_asset_type():
    return wrong(subject="Derived.UnderlyingAssetType", expected="Basket", actual="Index", hint="")


def warning(rule="REC-03"):
    return wrong(rule, outcome="warned", subject="TemplateVersion", expected="1M1", actual="V1M1", hint="")


def case(name, *findings, rule="COM-D-05", template=FORWARD, row=17, left_out=None, **info):
    """A case that passes its own rule and REC-01, except where it has a finding or was left out."""
    info.setdefault("place", Place("appendix_tables/DSB-1609.xlsx", "underlier-counts", row))
    about = CaseInfo(name, info.pop("title", ""), rule, "DSB-1609", "DSB-1609", template, **info)
    if left_out:
        return CaseResult(about, left_out=LeftOut(left_out, f"because of {left_out}"))
    passed = dict.fromkeys(sorted({rule, "REC-01"} - {finding.rule for finding in findings}), 1)
    return CaseResult(about, passed, list(findings), {each.subject: each.actual for each in findings})


def run_of(*results, **changes):
    run = Run(
        "http://127.0.0.1:8000/api", "2025-05", "0.1.0", "0f3a9c", False, len(results), RULES, list(results)
    )
    return replace(run, **changes)


def known(folder, *entries):
    path = folder / "known-failures.toml"
    path.write_text("format = 1\n" + "".join(f'[[failure]]\n{entry}\nreason = "soon"\n' for entry in entries))
    return KnownFailures.load(path)


def judged(run, known_failures=None):
    return run, decide(run, known_failures or KnownFailures())


def mixed_run():
    """One case of each outcome, under an entry for the case `waived`."""
    return run_of(
        case("passes", row=3),
        case("fails", wrong(), row=4),
        case("waived", wrong("COM-N-01", subject="Attributes.Underlying", hint=""), rule="COM-N-01", row=5),
        case("warns", warning(), template=SWAP, row=6),
        case(
            "creates", rule="COM-N-01w", left_out="read-only", place=Place("features/identity.feature", "", 9)
        ),
    )


def hostile_run():
    sent = Exchange(HOSTILE, HOSTILE, 200, HOSTILE, HOSTILE)
    finding = Finding("COM-D-05", "failed", HOSTILE, HOSTILE, HOSTILE, HOSTILE, HOSTILE, sent, HOSTILE)
    echo = replace(finding, subject=f"{HOSTILE}.")
    told = case(
        HOSTILE, finding, echo, title=HOSTILE, row=3, doc_row=HOSTILE, doc_column=HOSTILE, doc_cell=HOSTILE
    )
    skipped = replace(
        case("skipped", left_out="not-offered", row=4), left_out=LeftOut("not-offered", HOSTILE)
    )
    return run_of(told, skipped, target=HOSTILE, stopped=HOSTILE)
