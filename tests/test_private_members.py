"""No module uses another's private members. Ruff's SLF rule sees `other._name`, but not imports or subclasses."""

import ast
import importlib
import inspect
import pkgutil
from functools import cache

import tariff_engine
import tariff_yaml

MODULES = [
    importlib.import_module(found.name)
    for package in (tariff_engine, tariff_yaml)
    for found in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    if not found.name.endswith("__main__")
]


def is_private(name):
    return name.startswith("_") and not name.endswith("__")


@cache
def tree(module):
    return ast.parse(inspect.getsource(module))


def private_members(cls):
    body = (it for it in tree(inspect.getmodule(cls)).body if getattr(it, "name", "") == cls.__name__)
    nodes = [node for it in body for node in ast.walk(it)]
    used = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    return set(filter(is_private, used | {node.name for node in nodes if isinstance(node, ast.FunctionDef)}))


def test_no_private_name_is_imported():
    imports = ((module, node) for module in MODULES for node in ast.walk(tree(module)))
    names = [(module, it.name) for module, node in imports if isinstance(node, ast.ImportFrom) for it in node.names]
    assert len(names) > 1_000
    assert [(module.__name__, name) for module, name in names if is_private(name)] == []


def test_no_subclass_shares_a_private_member_with_a_base_in_another_module():
    classes = {it for module in MODULES for it in vars(module).values() if inspect.isclass(it)}
    ours = {it for it in classes if inspect.getmodule(it) in MODULES}
    pairs = [
        (cls, base) for cls in ours for base in ours.intersection(cls.__mro__) if base.__module__ != cls.__module__
    ]
    assert pairs
    assert [
        (cls, base, shared) for cls, base in pairs if (shared := private_members(cls) & private_members(base))
    ] == []
