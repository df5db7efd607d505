"""What coverage and mutation work on: every rule and parameter, and the parts of a rule that someone wrote.

The parts that the compiler spelt out do not count.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from tariff_yaml import Program, TariffError
from tariff_yaml.declarations.amendments import single_switches
from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression, Fold, Op
from tariff_yaml.model.program import ParameterDefinition, Rule
from tariff_yaml.model.values import YES_NO
from tariff_yaml.problems import Place
from tariff_yaml.source.documents import Document, Fields, as_list, parse_document
from tariff_yaml.source.folders import role_of

from .running import Variants

Site = Hashable
RuleKey = tuple[str, str, Place]
"""A determination, one of its rules, and where that is written: an amendment may have another of the same name."""

_COMPARISONS = (Op.EQUAL, Op.UNEQUAL, Op.LESS, Op.AT_MOST, Op.GREATER, Op.AT_LEAST)
_LONGEST_QUOTATION = 100


def site_of(node: Expression) -> Site:
    """What identifies a piece of text across the copies that the compiler made, or a parameter across its uses."""
    if isinstance(node, ex.Parameter):
        return node.name
    source = node.source
    return source.place.file, source.place.line, source.place.column, source.text, source.implied, type(node).__name__


def quoted(node: Expression) -> str:
    text = " ".join(node.source.text.split())
    return text if len(text) <= _LONGEST_QUOTATION else text[: _LONGEST_QUOTATION - 3].rstrip() + "..."


def conditions_of(rule: Rule) -> list[Expression]:
    """The smallest yes/no parts: the rule's conditions, a yes/no result, and the tests inside its formulas."""
    formulas = [*rule.conditions, rule.then, *(test for node in rule.nodes() for test in _tests_in(node))]
    found = {site_of(part): part for formula in formulas if formula.type == YES_NO for part in _parts(formula)}
    return sorted(found.values(), key=lambda it: (it.source.place.line, it.source.place.column, it.source.start))


def _tests_in(node: Expression) -> tuple[Expression, ...]:
    match node:
        case ex.If() | ex.RunEdge():
            return (node.condition,)
        case ex.Aggregate(fold=Fold.ANY | Fold.ALL):
            return node.value, node.where
        case ex.Aggregate() | ex.Running():
            return (node.where,)
        case ex.And() | ex.Or():
            return node.operands
        case ex.Apply() if node.op in _COMPARISONS:
            return (node,)
    return ()


def _parts(node: Expression) -> Iterator[Expression]:
    if node.source.implied or isinstance(node, ex.Literal | ex.Parameter):
        return
    match node:
        case ex.And(operands=inner) | ex.Or(operands=inner) | ex.Apply(op=Op.NOT, operands=inner):
            pass
        case ex.If() if not node.condition.source.implied:
            inner = node.then, node.otherwise
        case _:
            inner = ()
    # `is one of` and `is not known` are made of implied parts, and count as one condition each.
    if inner and not inner[0].source.implied:
        for part in inner:
            yield from _parts(part)
    else:
        yield node


@dataclass(frozen=True)
class Inventory:
    """The rules and parameters under every amendment, on or off, in the order written."""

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
