"""Every rule and parameter that the files hold, under whichever amendments bring it into force."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from tariff_yaml import Program, TariffError
from tariff_yaml.declarations.amendments import single_switches
from tariff_yaml.model.program import ParameterDefinition, Rule
from tariff_yaml.source.documents import Document, Fields, as_list, parse_document
from tariff_yaml.source.folders import role_of

from .observing import RuleKey
from .trials import Variants


@dataclass(frozen=True)
class Inventory:
    """Each in the order written."""

    rules: dict[RuleKey, Rule]
    parameters: list[ParameterDefinition]


def take_inventory(variants: Variants) -> Inventory:
    programs = list(_programs(variants))
    rules = {
        (name, rule.name, rule.place): rule
        for program in programs
        for name, determination in program.determinations.items()
        for rule in determination.rules
    }
    parameters = {found.place: found for program in programs for found in program.parameters.values()}
    return Inventory(
        dict(sorted(rules.items(), key=lambda item: (item[1].place.file, item[1].place.line, item[0][:2]))),
        sorted(parameters.values(), key=lambda found: (found.place.file, found.place.line)),
    )


def rule_title(key: RuleKey) -> str:
    determination, rule, _ = key
    return rule if rule == determination else f"{determination}.{rule}"


def _programs(variants: Variants) -> Iterator[Program]:
    program = variants.program
    yield variants.switched((), (), from_defaults=True)
    switches = single_switches(program.amendments)
    for on, off in switches.values():
        yield variants.switched(on, off, from_defaults=True)
    optional = {name for name, found in program.amendments.items() if not found.on_by_default}
    files = (file for file in program.files if role_of(file.name) == "rules" and len(optional) > 1)
    for names in {it & optional for file in files for it in _together(parse_document(file.text, file.path))}:
        on, off = ({name for chosen in names for name in switches[chosen][side]} for side in (0, 1))
        with suppress(TariffError):  # Amendments that exclude each other never bring anything into force.
            yield variants.switched(on, off, from_defaults=True)


def _together(part: Document, above: frozenset[str] = frozenset()) -> Iterator[frozenset[str]]:
    """The sets of amendments that parts of a file need all at once."""
    if isinstance(part, Fields):
        yield (needed := above.union(it for it in as_list(part.get("amendment")) if isinstance(it, str)))
        for inner in part.values():
            yield from _together(inner, needed)
