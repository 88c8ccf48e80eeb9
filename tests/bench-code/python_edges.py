"""Prints the edges among the files on standard input, by Python's own parser and finder. Nothing is imported."""

import ast
import importlib.util
import json
import sys
from importlib.machinery import PathFinder
from pathlib import Path

root = Path(sys.argv[1])
projects = [file.parent for name in ("pyproject.toml", "setup.py") for file in root.rglob(name)]


def find(name, search):
    """The spec of a dotted name, found one level at a time, so that no package is run."""
    if name.partition(".")[0] in sys.builtin_module_names:
        return None
    spec = None
    for part in name.split("."):
        spec = PathFinder.find_spec(part, search) if search else None
        if spec is None:
            return None
        search = list(spec.submodule_search_locations or [])
    return spec


def imports(file):
    """Each file sees the folder above its package, as under pytest, and the projects around it as if installed."""
    packages = [folder for folder in file.parents if (folder / "__init__.py").exists()]
    top = packages[-1].parent if packages else file.parent
    package = ".".join(file.parent.relative_to(top).parts)
    around = [folder for folder in file.parents if folder in projects]
    search = [str(top)] + [str(each) for folder in around for each in (folder / "src", folder)]
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (find(alias.name, search) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            try:
                module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            except ImportError:
                continue
            yield from (find(f"{module}.{alias.name}", search) or find(module, search) for alias in node.names)


edges = {}
for path in json.load(sys.stdin):
    try:
        found = {Path(spec.origin) for spec in imports(root / path) if spec and spec.origin}
    except SyntaxError:
        continue
    edges[path] = [each.relative_to(root).as_posix() for each in found if each.is_relative_to(root)]
json.dump(edges, sys.stdout)
