"""What a name means, and what may be typed next."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from tariff_yaml.formula import aggregates, sequences
from tariff_yaml.model.functions import FUNCTIONS
from tariff_yaml.model.program import Program
from tariff_yaml.source.documents import Fields, Scalar
from tariff_yaml.source.folders import role_of
from tariff_yaml.source.schema import read_schema

from ...model.formatting import listed, show
from ...suite.scaffold import SCHEMAS
from .symbols import Symbol
from .workspace import Workspace

_KEYWORDS = (
    "and", "or", "not", "if", "then", "else", "otherwise", "is known", "is applicable", "not applicable", "yes", "no",
    "over", "listed", "per", "where", "during", "so far", "from", "until", "at lowest", "at highest", "this",
)  # fmt: skip
_PROSE = r"\b(label|title|says|reading|gap|cite|source|status|case): ((?!, *\w+: )[^}])*$|(^|\s)#"
_QUANTITY = r"(?<![\w.])\d[\d.]* ?[\w$%/]*$"
"""A number and its unit. If names were offered there, Enter after `$/MWh` would put one in place of `MWh`."""


class Hint(NamedTuple):
    """All plain text. `detail` is one line, with the unit; `kind` is such as fact, function or field."""

    name: str
    kind: str
    detail: str = ""
    documentation: str = ""


def hover(workspace: Workspace, symbol: Symbol) -> Hint | None:
    definitions = workspace.definitions(symbol)
    return _described(definitions[0], workspace.program) if definitions else _functions().get(symbol.name)


def completions(workspace: Workspace, path: Path, line: int, column: int) -> list[Hint]:
    """Everything that fits at this place. The editor narrows them by the letters typed."""
    program, lines = workspace.program, workspace.text(path).split("\n")[:line]
    typed = lines[-1][: column - 1][-500:]
    before = re.sub(r"\w*$", "", typed)
    if re.search(_PROSE, before) or re.search(_QUANTITY, typed):
        return []
    above, at_key = _enclosing_keys([*lines[:-1], before])
    defined = {(it.namespace, it.name): it for it in reversed([*workspace.symbols()]) if it.defines}
    tables, values = (
        [_described(symbol, program) for (space, _), symbol in sorted(defined.items()) if space == wanted]
        for wanted in ("table", "value")
    )
    if at_key:
        match above:
            case (*_, "given") | ("rows",):
                return tables
            case (*_, "expect"):
                return [it for it in values if it.kind in ("key", "fact", "determination", "law", "check")]
            case (*_, "given", _) | (*_, "at" | "columns"):
                return [it for it in values if it.kind in ("key", "fact", "determination")]
    schema = _schema_at(role_of(path.name), above)
    if at_key:
        fields = schema.get("properties", {})
        return [Hint(name, "field", "", it.get("description", "")) for name, it in fields.items()]
    field = above[-1] if above else ""
    if field in ("for_each", "table") or re.search(r"\bover\s+(listed\s+)?$", before):
        return tables
    if field in ("amendment", "with", "without", "requires", "excludes") and program:
        return [Hint(name, "amendment", it.title) for name, it in program.amendments.items()]
    if "enum" in schema:
        return [Hint(it, "choice") for it in schema["enum"] if isinstance(it, str) and it not in ("true", "false")]
    compared = re.search(r"(\w+)\s*(:|!?=|\sis(\s+not)?(\s+one\s+of\s*\([\w\s,]*)?)\s*$", before)
    choices = [Hint(it, "choice") for it in _choices(program, compared[1])] if program and compared else []
    if choices or role_of(path.name) != "rules":
        return choices
    readable = (it for it in values if it.kind not in ("law", "check"))
    return [*readable, *_functions().values(), *(Hint(word, "keyword") for word in _KEYWORDS)]


def _described(symbol: Symbol, program: Program | None) -> Hint:
    """From the Program where the name is in force, and otherwise from its YAML alone."""
    name, kind = symbol.name, symbol.defines
    fields = symbol.fields if isinstance(symbol.fields, Fields) else {}
    written = {field: " ".join(text.split()) for field, text in fields.items() if isinstance(text, Scalar)}
    detail = written.get("type") or written.get("value", "")
    notes = [written.get(field, "") for field in ("label", "says", "cite")]
    if program is None:
        pass
    elif kind == "table" and (table := program.tables.get(name)):
        detail = f"a row for each {listed(table.key_names)}"
    elif kind == "parameter" and (parameter := program.parameters.get(name)):
        detail = listed(show(it.value, parameter.type) for it in parameter.values)
        notes = [parameter.label, *(it.cite for it in parameter.values)]
    elif kind == "determination" and (found := program.determinations.get(name)):
        detail = f"{found.type}, for each row of {found.table}"
        notes = [found.label, *(f"{it.says} ({it.cite})" if it.says else it.cite for it in found.rules)]
    elif fact := next((it.facts[name] for it in program.tables.values() if name in it.facts and kind == "fact"), None):
        detail = f"{fact.type}, in {fact.table}"
        if fact.default is not None:
            notes.append(f"When blank, it is assumed to be {show(fact.default, fact.type)}.")
    return Hint(name, kind, detail, "\n".join(dict.fromkeys(filter(None, notes))))


@cache
def _functions() -> dict[str, Hint]:
    words = {name: f"{name} of a value over the rows of a table" for name in aggregates.FOLDS} | sequences.WORDS
    words |= {str(name): function.words for name, function in FUNCTIONS.items()}
    return {name: Hint(name, "function", re.sub(r"\{\d?\}", "…", text)) for name, text in words.items()}


def _choices(program: Program, name: str) -> Iterator[str]:
    for table in program.tables:
        if type := program.columns(table).get(name):
            yield from type.choices


def _enclosing_keys(lines: list[str]) -> tuple[tuple[str, ...], bool]:
    """The keys above the end of the text, and whether a key is due there. Half-typed YAML does not parse."""
    blocks: list[tuple[int, str]] = []
    for number, line in enumerate(lines, 1):
        content = line.lstrip(" -")
        if number == len(lines) or (content and not content.startswith("#")):
            indent = len(line) - len(content)
            blocks = [block for block in blocks if block[0] < indent]
            blocks += [(indent, key[1])] if (key := re.match(r"([\w-]+):", content)) else []
    above = [key for _, key in blocks]
    content = lines[-1].lstrip(" -")
    braces: list[str | None] = []
    for mark, key in re.findall(r"([{}])|(?<=[{,])\s*(\w+):", content):
        if mark:
            braces = [*braces, None] if mark == "{" else braces[:-1]
        elif braces:
            braces[-1] = key
    if braces and re.search(r"[{,]\s*$", content) and content.count("(") == content.count(")"):
        return (*above, *filter(None, braces[:-1])), True
    in_formula = bool(above) and above[-1] in ("is", "when", "then", "always")
    return (*above, *filter(None, braces)), not content and not in_formula


def _schema_at(role: str, path: tuple[str, ...]) -> Mapping[str, Any]:
    root = read_schema(SCHEMAS[role]) if role in SCHEMAS else {}

    def flattened(part: Any) -> dict[str, Any]:
        """With references followed, and the alternatives and list items taken together."""
        if not isinstance(part, dict):
            return {}
        inner = [root["definitions"][part["$ref"].split("/")[-1]]] if "$ref" in part else []
        inner += [part.get(word) for word in ("items", "then", "else")] + part.get("anyOf", []) + part.get("allOf", [])
        merged = dict(part)
        for other in map(flattened, inner):
            merged = other | merged | {"properties": other.get("properties", {}) | merged.get("properties", {})}
        return merged

    here = flattened(root)
    for key in path:
        here = flattened(here.get("properties", {}).get(key) or here.get("additionalProperties"))
    return here
