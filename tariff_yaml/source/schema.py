"""The shape of a YAML file, checked against a JSON Schema and reported in the analyst's words."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ..problems import Problem, did_you_mean
from .documents import Document, Fields, Scalar

RULES_SCHEMA_FILE = Path(__file__).parents[1] / "rules.schema.json"

_SHAPES = {"object": "names with values, as in `name: value`", "array": "a list", "string": "a single value"}


@cache
def read_schema(file: Path) -> Mapping[str, Any]:
    schema: Mapping[str, Any] = json.loads(file.read_text(encoding="utf-8"))
    return schema


def validate(document: Document, schema: Path) -> list[Problem]:
    """Every departure from the schema. Each scalar of a document is a string, whatever it looks like."""
    return [problem for _, problem in faults(document, schema)]


def faults(document: Document, schema: Path) -> Iterator[tuple[tuple[str | int, ...], Problem]]:
    """Each problem with the path to the part of the document that has it."""
    from jsonschema import Draft7Validator  # Slow to import, and a cached Program does not need it.

    seen = set()
    for error in Draft7Validator(read_schema(schema)).iter_errors(document):
        path = tuple(error.absolute_path)
        for extra, problem in _problems(error, _owner(document, path)):
            if problem not in seen:
                seen.add(problem)
                yield path + extra, problem


def _owner(document: Any, path: tuple[str | int, ...]) -> Scalar | None:
    """The nearest name above a part of the document."""
    owner = None
    for step in path:
        if isinstance(document, Fields):
            owner = document.key(str(step))
        document = document[step]
    return owner


def _problems(error: Any, owner: Scalar | None) -> Iterator[tuple[tuple[str, ...], Problem]]:
    found, wanted = error.instance, error.validator_value
    subject = f"`{owner}`" if owner else "the file"
    known = error.schema.get("properties", {})
    match error.validator:
        case "additionalProperties":
            for name in found:
                if name not in known:
                    hint = did_you_mean(name, known, f"It may have: {', '.join(known)}.")
                    if found[name] == "":
                        hint += " Inside { }, put quotes around text that contains a comma."
                    yield (name,), Problem(f"`{name}` does not belong in {subject}", name.place, hint)
        case "required":
            for name in wanted:
                misspelt = any(did_you_mean(other, [name]) for other in found if other not in known)
                if name not in found and not misspelt:
                    hint = f"Add `{name}:`. {known.get(name, {}).get('description', '')}".strip()
                    yield (), Problem(f"{subject} has no `{name}`", (owner or found).place, hint)
        case "type":
            shapes = [_SHAPES[shape] for shape in ([wanted] if isinstance(wanted, str) else wanted) if shape in _SHAPES]
            colon = isinstance(found, Fields) and "object" not in wanted
            hint = "Put quotes around text that contains a colon." if colon else "Check the indentation and brackets."
            yield (), Problem(f"{subject} must be {' or '.join(shapes)}", found.place, hint)
        case "enum" if owner == "format":
            hint = f"This release reads format {wanted[0]}. Install a newer release."
            yield (), Problem(f"format {found} is not one that this release knows", found.place, hint)
        case "enum":
            words = [word for word in wanted if isinstance(word, str) and word not in ("true", "false")]
            yield (), Problem(f"{subject} cannot be `{found}`", found.place, f"Write {' or '.join(words)}.")
        case "pattern" if "propertyNames" in error.absolute_schema_path:
            hint = "Use letters, digits and _, and start with a letter."
            yield (found,), Problem(f"`{found}` cannot be a name", found.place, hint)
        case "minItems":
            yield (), Problem(f"{subject} is too short", found.place, f"List at least {wanted}.")
        case _:
            yield (), Problem(f"{subject}: {error.message[:200]}", found.place, error.schema.get("description", ""))
