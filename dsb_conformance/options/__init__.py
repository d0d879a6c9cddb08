"""The options of a run, whether they come from the command line, from pytest or from a settings file."""

from argparse import Namespace
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.options import values
from dsb_conformance.options.values import Shape

LOGIN_FORMS = ("auto", "basic", "bare")
_TARGETS = ("url", "target", "fault")
_TRAFFIC = ("explore", "requests")
_RIVALS = {_TARGETS: "names a target", _TRAFFIC: "sends its own requests and no others"}


@dataclass(frozen=True)
class StandIns:
    """Values that only the target knows."""

    index_1: str | None = None
    index_2: str | None = None
    identifiers: dict[str, str] = field(default_factory=dict)
    """The ISINs of existing records, by the settings of fixtures/referents.toml."""
    proprietary_indices: dict[str, tuple[str, ...]] | None = None
    """By the keys of fixtures/codes.toml. None: the target knows the ones listed there."""


@dataclass(frozen=True)
class Options:
    url: str | None = field(default=None, repr=False)
    """May hold a password: show Client.description instead."""
    target: str | None = None
    fault: str | None = None
    out: Path | None = None
    allow_create: bool = False
    budget: int | None = None
    only: tuple[str, ...] = ()
    known_failures: Path | None = None
    write_known_failures: Path | None = None
    strict: bool = False
    tables: tuple[Path, ...] = ()
    edition: str = DEFAULT_EDITION
    definitions: Path | None = None
    reference_data: Path | None = None
    seed: int = 0
    examples: int = 20
    explore: int | None = None
    requests: tuple[Path, ...] = ()
    stand_ins: StandIns = field(default_factory=StandIns)
    resume: bool = False
    rate: float | None = None
    """Calls a second; infinite for no limit. None: the target's own default."""
    timeout: float | None = None
    retries: int = 5
    login: str = "auto"
    header: tuple[tuple[str, str], ...] = field(default=(), repr=False)
    ca_bundle: Path | None = None
    client_cert: Path | None = None
    client_key: Path | None = None
    fix_sender: tuple[str, str] = ("CLIENT", "")
    fix_target: tuple[str, str] = ("DSB", "")
    """A CompID, and a SubID or the empty string."""
    fix_version: str = "5.0"

    @property
    def offer_patterns(self) -> tuple[str, ...]:
        """The reference has every template."""
        # Every pytest run loads this module, and few of them need the fixtures.
        from dsb_conformance.model.offers import EVERY

        return self.offers or (() if self.url or self.target else EVERY)

    @property
    def is_fix(self) -> bool:
        return (self.url or "").lower().startswith("fix")

    offers: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    in_flight: int = 1
    features: tuple[Path, ...] = ()

    @property
    def traffic(self) -> str:
        """The name of the option that sends its requests in place of the suite's, if one is given."""
        return next((name for name in _TRAFFIC if getattr(self, name)), "")

    @property
    def most_calls(self) -> int | None:
        return min(filter(None, (self.budget, self.explore)), default=None)


class Option(NamedTuple):
    name: str
    metavar: str
    parse: Callable[[str], Any]
    help: str
    shape: Shape = "one"

    @property
    def attribute(self) -> str:
        return self.name.replace("-", "_")


# fmt: off
OPTIONS = (
    Option("url", "URL", values.url, "the API's base, such as http://127.0.0.1:8000/api, or fix://HOST:PORT "
           "(default: the reference, in process); the login comes from DSB_USERNAME, DSB_PASSWORD and "
           "DSB_TOKEN"),
    Option("target", "MODULE:CALLABLE", values.callable_name, "a Python adapter to test instead of a URL"),
    Option("fault", "NAME", values.text, "test the reference with this seeded fault"),
    Option("settings", "FILE", values.path, "a TOML file of options and the target's stand-ins"),
    Option("edition", "EDITION", values.one_of(EDITIONS),
           f"{', '.join(EDITIONS)} (default {DEFAULT_EDITION})"),
    Option("out", "DIR", values.path, "where the reports go (default for run: reports)"),
    Option("allow-create", "", bool, "also run the cases that create records, which is permanent", "flag"),
    Option("offers", "PATTERN", values.text, "a template that the target has, as a glob over names such as "
           "Commodities.Swap.Swap.InstRefDataReporting (default: Commodities.* and Other.*, and for the "
           "reference all); may be repeated", "many"),
    Option("only", "PATTERN", values.text,
           "a glob over template names, rule ids or document names; may be repeated", "many"),
    Option("skip", "PATTERN", values.text,
           "the opposite of --only; `wording` names the checks of messages; may be repeated", "many"),
    Option("tables", "FILE", values.path, "add your own workbook of cases; may be repeated", "many"),
    Option("features", "PATH", values.path, "add your own Gherkin file or folder; may be repeated", "many"),
    Option("strict", "", bool, "turn warnings into failures", "flag"),
    Option("known-failures", "FILE", values.path, "failures to accept, each with its reason"),
    Option("write-known-failures", "FILE", values.path, "write this run's failures as such a file"),
    Option("budget", "N", values.whole(1), "send at most N calls, chosen to cover most"),
    Option("rate", "RATE", values.rate,
           "such as 60/min, 5/s or unlimited (default: unlimited on loopback, 60/min elsewhere)"),
    Option("in-flight", "N", values.whole(1, 64), "keep up to N calls to an HTTP service in flight at once, "
           "with the same results (default 1)"),
    Option("resume", "", bool, "continue the unfinished run in --out without repeating its calls", "flag"),
    Option("definitions", "DIR", values.path, "a clone of the DSB's Product-Definitions"),
    Option("reference-data", "DIR", values.path, "a folder of CSV lists of indices"),
    Option("seed", "N", values.whole(0), "the seed of the generated requests (default 0)"),
    Option("examples", "N", values.whole(0), "generated examples for each property (default 20)"),
    Option("explore", "N", values.whole(2), "spend up to N calls on generated requests, and only on those"),
    Option("requests", "FILE", values.path,
           "send and judge these requests, in any form that derive reads, and only these; may be repeated",
           "many"),
    Option("login", "FORM", values.one_of(LOGIN_FORMS), "send the login with 'Basic ' before it (basic), "
           "without (bare), or the first and after a 401 the second (auto, the default)"),
    Option("header", "'NAME: VALUE'", values.header,
           "an extra header; ${NAME} in its value reads the environment; may be repeated", "many"),
    Option("ca-bundle", "FILE", values.path, "trust the certificate authorities in this PEM file"),
    Option("client-cert", "FILE", values.path, "a client certificate, as PEM"),
    Option("client-key", "FILE", values.path, "its key, if that is in a file of its own"),
    Option("fix-sender", "ID[/SUB]", values.fix_id, "SenderCompID and SenderSubID (default CLIENT)"),
    Option("fix-target", "ID[/SUB]", values.fix_id, "TargetCompID and TargetSubID (default DSB)"),
    Option("fix-version", "4.4|5.0", values.one_of(("4.4", "5.0")), "the dialect of FIX (default 5.0)"),
    Option("timeout", "SECONDS", values.seconds, "the longest that a call may take (default 30; probe 8)"),
    Option("retries", "N", values.whole(0), "how often to repeat a call after a passing fault (default 5)"),
)
# fmt: on


def add_arguments(add: Callable[..., object], prefix: str = "--") -> None:
    """Declare each option with argparse's `add_argument` or pytest's `addoption`.

    Values stay text and default to None, so that `from_arguments` can tell what was given.
    """
    for option in OPTIONS:
        how = {
            "flag": {"action": "store_true"},
            "one": {"metavar": option.metavar},
            "many": {"action": "append", "metavar": option.metavar},
        }[option.shape]
        add(prefix + option.name, default=None, help=option.help, **how)


def to_pytest_arguments(namespace: Namespace) -> list[str]:
    """The options of `run` as pytest takes them."""
    words = []
    for option, given in _given(namespace, "").items():
        if option.shape == "flag":
            words.append(f"--dsb-{option.name}")
        else:
            # With `=`, pytest does not take a value for a path to collect.
            words += [f"--dsb-{option.name}={text}" for text in given]
    return words


def from_arguments(namespace: Namespace, prefix: str = "") -> Options:
    """The command line over the settings file over the defaults. For pytest the prefix is `dsb_`."""
    prefix = prefix.lstrip("-").replace("-", "_")
    dashes = "--" + prefix.replace("_", "-")
    chosen = {
        option.attribute: _parse(option, given, dashes + option.name)
        for option, given in _given(namespace, prefix).items()
    }
    _no_rivals(chosen, lambda names: " and ".join(dashes + name for name in names))
    if settings := chosen.pop("settings", None):
        saved = _saved(settings)
        for rivals in (rivals for rivals in _RIVALS if chosen.keys() & rivals):
            saved = {name: value for name, value in saved.items() if name not in rivals}
        chosen = saved | chosen | {"header": saved.get("header", ()) + chosen.get("header", ())}
    if "client_key" in chosen and "client_cert" not in chosen:
        raise InputError(f"{dashes}client-key", f"needs {dashes}client-cert")
    return Options(**chosen)


def _given(namespace: Namespace, prefix: str) -> dict[Option, list[str]]:
    found = {option: getattr(namespace, prefix + option.attribute, None) for option in OPTIONS}
    return {
        option: [str(each) for each in (value if isinstance(value, list | tuple) else [value])]
        for option, value in found.items()
        if value is not None and value is not False
    }


def _saved(file: Path) -> dict[str, Any]:
    from dsb_conformance.options.settings import STAND_INS, read_settings

    known = {option.name: option for option in OPTIONS if option.name != "settings"}
    settings = read_settings(file, {name: option.shape for name, option in known.items()})
    saved = {"stand_ins": StandIns(**settings.pop(STAND_INS, {}))}
    for name, given in settings.items():
        if given is not False:
            saved[known[name].attribute] = _parse(known[name], given, f"{file}, {name}", file.parent)
    _no_rivals(saved, lambda names: f"{file}, {' and '.join(names)}")
    return saved


def _parse(option: Option, given: list[str], place: str, folder: Path = Path()) -> Any:
    if option.shape == "flag":
        return True
    try:
        parsed = [option.parse(text) for text in given]
    except ValueError as error:
        raise InputError(place, str(error)) from None
    parsed = [folder / value if isinstance(value, Path) else value for value in parsed]
    return tuple(parsed) if option.shape == "many" else parsed[0]


def _no_rivals(chosen: dict[str, Any], place: Callable[[list[str]], str]) -> None:
    for rivals, role in _RIVALS.items():
        names = [name for name in rivals if name in chosen]
        if len(names) > 1:
            raise InputError(place(names), f"each {role}; give one of them")
