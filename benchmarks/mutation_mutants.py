"""mutmut's mutants of the reference, and a way to import one without touching a file."""

import re
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import chdir
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any, NamedTuple

import libcst
from libcst import matchers
from mutmut.mutation.file_mutation import create_mutations

from dsb_conformance.model.editions import DEFAULT_EDITION

REFERENCE = Path(__file__).resolve().parents[1] / "reference_impl" / "dsb_reference"
PACKAGES = ("validation", "normalization", "derivation")

# Read once, so that edits during a run do not reach it.
SOURCES = {
    path.relative_to(REFERENCE).as_posix(): path.read_text("utf-8")
    for path in sorted(REFERENCE.rglob("*.py"))
}
# Most rules of these two classes are tables in their declarations, so those are mutated too.
_OF_RATES_AND_FX = [
    "forwards.py",
    "validation/fx_swaps.py",
    "normalization/fx_swaps.py",
    "wording/cfi_classes.py",
    *(f"derivation/{name}.py" for name in ("rates", "benchmarks", "foreign_exchange")),
    *(f"templates/{name}.py" for name in ("rates", "rates_products", "rates_underliers")),
    *(f"templates/{name}.py" for name in ("foreign_exchange", "fx_products")),
]
_OF_THE_REST = [file for file in SOURCES if file.split("/")[0] in PACKAGES and file not in _OF_RATES_AND_FX]
MUTATED = [*_OF_THE_REST, *_OF_RATES_AND_FX]
_MUTATED_NAMES = tuple(f"dsb_reference.{package}" for package in PACKAGES)
_COMPILED = {file: compile(source, file, "exec") for file, source in SOURCES.items()}


# What a declaration tells only the judge: rule ids and other readings. They change no reply.
_FOR_THE_JUDGE = re.compile(
    r'"[A-Z]{2,3}(-[A-Z]+)*-\d\d[a-z]*"$|(\w+_)?readings\.[\w.]+(\(.*\))?$'
    r"|(narrower|readings|accepts|letters|pairs|joint|looks_up|key_rules|through|naming|printed_name|earlier"
    r"|schema_rule|is_linked)="
)


class Part(NamedTuple):
    files: list[str]
    offers: tuple[str, ...]
    target: float


PARTS = {
    "commodities-and-multi-asset": Part(_OF_THE_REST, ("Commodities.*", "Other.*"), 0.97),
    "rates-and-fx": Part(_OF_RATES_AND_FX, ("Rates.*", "Foreign_Exchange.*"), 0.95),
}


@dataclass(frozen=True)
class Mutant:
    name: str
    """Says what changed, and outlives edits to other lines."""
    file: str
    line: int
    function: str
    """The top-level function that it changes; empty for a module's own statements."""
    tree: libcst.Module
    old: libcst.CSTNode
    new: libcst.CSTNode

    def source(self) -> str:
        return self.tree.deep_replace(self.old, self.new).code.replace("\n#@", "\n@")


def _shown(tree: libcst.Module, node: libcst.CSTNode) -> str:
    return " ".join(tree.code_for_node(node).split())


def _for_the_judge(tree: libcst.Module) -> set[libcst.CSTNode]:
    nodes = matchers.findall(tree, matchers.Arg() | matchers.SimpleString())
    tops = (node for node in nodes if _FOR_THE_JUDGE.match(_shown(tree, node).rstrip(",")))
    return {node for top in tops for node in matchers.findall(top, matchers.MatchIfTrue(bool))}


def _touched(old: libcst.CSTNode, new: libcst.CSTNode) -> libcst.CSTNode:
    """The argument that a call's mutant drops or blanks, or else the whole node."""
    if isinstance(old, libcst.Call) and isinstance(new, libcst.Call):
        kept = [argument.value for argument in new.args]
        return next((argument for argument in old.args if argument.value not in kept), old)
    return old


def _mutants_of(file: str) -> Iterator[Mutant]:
    # mutmut passes over decorated functions, so it is shown the decorators as comments.
    tree, mutations, *_ = create_mutations(file, SOURCES[file].replace("\n@", "\n#@"))
    lines = SOURCES[file].splitlines()
    seen: Counter[str] = Counter()
    spared = _for_the_judge(tree) if file.startswith("templates/") else set()
    for mutation in mutations:
        old, new, function = (
            mutation.original_node,
            mutation.mutated_node,
            mutation.contained_by_top_level_function,
        )
        if _touched(old, new) in spared:
            continue
        line = mutation.source_span.start_line if mutation.source_span else 1
        function = function if isinstance(function, libcst.FunctionDef) else None
        owner = function.name.value if function else _table_at(lines, line)
        name = f"{file} {owner}: {_shown(tree, old)} -> {_shown(tree, new)}"
        seen[name] += 1
        name += f" ({seen[name]})" if seen[name] > 1 else ""
        yield Mutant(name, file, line, owner if function else "", tree, old, new)


def _table_at(lines: list[str], line: int) -> str:
    return next((found[0] for text in lines[line - 1 :: -1] if (found := re.match(r"\w+", text))), "")


def mutants(files: list[str]) -> list[Mutant]:
    # mutmut wants a configuration in the working folder.
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        Path("setup.cfg").write_text("[mutmut]\nsource_paths=dsb_reference\n")
        return [mutant for file in files for mutant in _mutants_of(file)]


class _Importer:
    def __init__(self, compiled: dict[str, CodeType]) -> None:
        self.compiled = compiled
        self.served: set[str] = set()

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        package, *parts = name.split(".")
        if package == "dsb_reference":
            for file in ("/".join([*parts, "__init__.py"]), "/".join(parts) + ".py"):
                if file in self.compiled:
                    return ModuleSpec(name, self, origin=file, is_package=file.endswith("__init__.py"))
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        self.served.add(module.__spec__.origin)
        exec(self.compiled[module.__spec__.origin], module.__dict__)


class Reference:
    """The reference imported anew, with other source for some of its files."""

    def __init__(self, replaced: dict[str, str] | None = None) -> None:
        changed = {file: compile(source, file, "exec") for file, source in (replaced or {}).items()}
        importer = _Importer(_COMPILED | changed)
        sys.meta_path[:] = [importer, *(one for one in sys.meta_path if not isinstance(one, _Importer))]
        for name in [name for name in sys.modules if name.split(".")[0] == "dsb_reference"]:
            del sys.modules[name]
        self._engine_type = import_module("dsb_reference.engine").Engine
        self.refusal_type = import_module("dsb_reference.refusal").Refusal
        self._engines: dict[str, Any] = {}
        if not importer.served.issuperset(changed):
            # This declares the classes that are otherwise left until a request names them.
            len(self.engine(DEFAULT_EDITION).templates)
        if not importer.served.issuperset(changed):
            raise RuntimeError(f"the engine does not import {', '.join(changed)}")

    @cached_property
    def _cached(self) -> list[Any]:
        modules = [module for name, module in sys.modules.items() if name.startswith(_MUTATED_NAMES)]
        return [one for module in modules for one in vars(module).values() if hasattr(one, "cache_clear")]

    def clear_caches(self) -> None:
        for function in self._cached:
            function.cache_clear()

    def engine(self, edition: str) -> Any:
        if edition not in self._engines:
            self._engines[edition] = self._engine_type(edition)
        return self._engines[edition]

    def api(self, edition: str) -> Any:
        """A service with an empty store. Only the latest Reference of a process may be asked for one."""
        store = import_module("dsb_reference.service.store").Store(None)
        return import_module("dsb_reference.service.api").Api(self.engine(edition), store)
