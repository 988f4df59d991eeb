"""What docs/architecture.md says of the code is so."""

import ast
import re
from functools import cache
from graphlib import TopologicalSorter

import pytest
from helpers import ROOT

PACKAGE = ROOT / "paninian_asp"
PAGE = (ROOT / "docs" / "architecture.md").read_text("utf-8")


@cache
def modules():
    parts = {path: path.relative_to(ROOT).with_suffix("").parts for path in PACKAGE.rglob("*.py")}
    return {own: ast.parse(path.read_text("utf-8")) for path, own in parts.items()}


def imported(module):
    """The modules that one imports, within a function or for types too."""
    for node in ast.walk(modules()[module]):
        if isinstance(node, ast.Import):
            yield from (tuple(item.name.split(".")) for item in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = (*module[: -node.level or 0], *filter(None, (node.module or "").split(".")))
            for item in node.names:
                yield next((own for own in [(*base, item.name), (*base, "__init__")] if own in modules()), base)


def test_no_import_runs_in_a_circle():
    TopologicalSorter({module: set(imported(module)) for module in modules()}).prepare()


@pytest.mark.parametrize(("heading", "above"), [("## Modules", ()), ("### Inside `parsing`", ("parsing",))])
def test_each_part_imports_only_from_those_above_it_in_the_table(heading, above):
    rows = re.findall(r"^\| (`.*?) \|", PAGE.split(heading)[1].split("\n#")[0], re.MULTILINE)
    rank = {name: at for at, row in enumerate(rows) for name in re.findall(r"\w+", row)}

    def part(module):
        name = module[len(above) + 1] if module[:-1][: len(above) + 1] == ("paninian_asp", *above) else "_"
        return None if name.startswith("_") else name

    assert set(rank) == set(map(part, modules())) - {None}
    pairs = {(part(module), part(other)) for module in modules() for other in imported(module)}
    assert {(one, other) for one, other in pairs if one and other and rank[other] > rank[one]} == set()


def test_no_module_reaches_for_the_private_names_of_another():
    reaches = set()
    for module, tree in modules().items():
        nodes = list(ast.walk(tree))
        attributes = [node for node in nodes if isinstance(node, ast.Attribute)]
        own = {node.attr for node in attributes if getattr(node.value, "id", "") == "self"}
        own |= {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
        own |= {"_replace", "_asdict", "_fields", "_make", "_exit"}  # the standard library's
        names = {node.attr for node in attributes} | {node.name for node in nodes if isinstance(node, ast.alias)}
        reaches |= {(module[-1], name) for name in names - own if re.match("_[a-zA-Z]", name)}
    assert reaches == set()


@pytest.mark.parametrize(
    ("library", "importers"), [("clingo", {"engine", "programs"}), ("subprocess", {"worker"}), ("psutil", {"worker"})]
)
def test_a_library_is_kept_to_its_own_modules(library, importers):
    assert {module[-1] for module in modules() if any(own[0] == library for own in imported(module))} == importers


def test_the_page_names_every_file_of_the_logic_program():
    files = {path.name for path in (ROOT / "asp").rglob("*.lp")}
    assert files == set(re.findall(r"(\w+\.lp)`", PAGE))
