"""Every place where a YAML file defines or uses a name. It needs no Program, so it sees switched-off amendments too."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from tariff_yaml.problems import Place, TariffError
from tariff_yaml.source.documents import Fields, Scalar, parse_document
from tariff_yaml.source.folders import role_of

Namespace = Literal["table", "value", "either"]

# Quoted text and quantities come first, so that the words in them are passed over.
_WORD = re.compile(
    r"""
    "[^"]*" | '[^']*'
    | \d[\d.:-]*(?:\s*(?!(?:and|or|then|else|otherwise|is|over|per|from|until|during|where|at|by)\b)[$%A-Za-z][$\w/*]*)?
    | (?P<over>\bover\s+(?:listed\s+)?)?(?P<name>[A-Za-z_]\w*)
    """,
    re.VERBOSE,
)
_KINDS = {"determinations": "determination", "parameters": "parameter", "spans": "span", "keys": "key"}
_KINDS |= {"scales": "scale", "formulas": "formula", "periods": "period", "laws": "law", "checks": "check"}
_UNNAMED_SECTIONS = {"amendments", "sections", "business_days", "periods", "scales", "parameters", "keys"}
_NOT_FORMULAS = {"label", "title", "cite", "says", "reading", "gap", "type", "default", "amendment", "hit"}
_NOT_FORMULAS |= {"finding", "finding_only", "total", "warning", "working"}
_TABLE_FIELDS = {"for_each", "each", "table"}


class Symbol(NamedTuple):
    """`defines` is the kind of thing defined here, such as fact, and `fields` its YAML. Both are empty for a use."""

    name: str
    place: Place
    namespace: Namespace = "value"
    defines: str = ""
    fields: Any = None

    def means(self, other: Symbol) -> bool:
        return self.name == other.name and {self.namespace, other.namespace} != {"table", "value"}


@lru_cache(maxsize=1024)
def symbols_in(file: str, text: str) -> tuple[Symbol, ...] | None:
    """None while the text is not valid YAML."""
    try:
        document = parse_document(text, file)
    except TariffError:
        return None
    of_rules = role_of(file) == "rules"
    at_key, at_value = (_rule_key, _rule_value) if of_rules else (_data_key, _data_value)

    def walk(node: Any, path: tuple[str, ...], holder: Any) -> Iterator[Symbol]:
        if isinstance(node, Scalar):
            yield from at_value(node, path, holder) if path else ()
        elif isinstance(node, Fields):
            for key, value in node.items():
                assert isinstance(key, Scalar)
                yield from at_key(key, path, value)
                yield from walk(value, (*path, key), node)
        else:
            for item in node:
                yield from walk(item, path, holder)

    return tuple({it.place: it for it in walk(document, (), None)}.values())


def _words(text: Scalar, namespace: Namespace = "value", defines: str = "", fields: Any = None) -> Iterator[Symbol]:
    for found in _WORD.finditer(text):
        if found["name"]:
            place = text.place_of(*found.span("name"))
            yield Symbol(found["name"], place, "table" if found["over"] else namespace, defines, fields)
            defines, fields = "", None


def _rule_key(key: Scalar, path: tuple[str, ...], value: Any) -> Iterator[Symbol]:
    match path:
        case ("tables",):
            yield from _words(key, "table", "table" if "keys" in value or "points_of" in value else "", value)
        case ("rows",):
            yield from _words(key, "table")
        case ("determinations",) if "for_each" not in value:
            yield from _words(key)
        case (section,) if section in _KINDS:
            yield from _words(key, "value", _KINDS[section], value)
        case ("tables", _, "facts"):
            yield from _words(key, "value", "fact", value)
        case ("lookups", _, "labels"):
            yield from _words(key)
        case ("determinations", name, "rules") if key == name:  # A formula under `is` is a rule of this name.
            yield from _words(key)
        case ("recipes", _, *_, "choose"):  # A choice that shares a fact's name is renamed with it, as its uses are.
            yield from _words(key)
        case ("recipes", _, *inside):
            yield from _data_key(key, tuple(inside), value)


def _rule_value(text: Scalar, path: tuple[str, ...], holder: Any) -> Iterator[Symbol]:
    match path:
        case (*_, "needs"):
            yield from _words(text, "either")
        case ("repeal",):
            yield from (it for it in _words(text) if it.name == text.partition(".")[0])
        case (_,) | (_, _, "rows" | "answers" | "labels", *_):
            pass
        case (section, *_, field) if section in _UNNAMED_SECTIONS or field in _NOT_FORMULAS:
            pass
        case (*_, field) if field in _TABLE_FIELDS:
            yield from _words(text, "table")
        case ("tables", _, "keys"):
            yield from _words(text, "value", "key")
        case ("lookups", _, "columns") if text not in holder.get("match", ()):
            yield from _words(text, "value", "determination", holder)
        case (_, name, *_, "overrides"):
            yield from _words(text) if text == name else ()
        case _:
            yield from _words(text)


def _data_key(key: Scalar, path: tuple[str, ...], _: Any) -> Iterator[Symbol]:
    match path:
        case (*_, "given"):
            yield from _words(key, "table")
        case (*_, "given", _) | (*_, "expect" | "at" | "columns"):
            yield from _words(key)


def _data_value(text: Scalar, path: tuple[str, ...], _: Any) -> Iterator[Symbol]:
    match path:
        case (*_, "expect", _, "missing"):
            yield from _words(text, "either")
        case (*_, "expect", name, "rule") if text == name:
            yield from _words(text)
        case ("survivors", "in" | "change"):
            yield from _words(text)
        case ("mappings", _, "table"):
            yield from _words(text, "table")
