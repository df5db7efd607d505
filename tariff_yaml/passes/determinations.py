"""One determination: its rules, their exceptions and its type."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ..declarations.calendar import check_dates, column_type
from ..declarations.constants import read_date
from ..declarations.definitions import Entry
from ..declarations.names import Names, Scope
from ..declarations.tables import find_table
from ..formula.calls import check_formula
from ..formula.named import added_up
from ..formula.typing_rules import common_type, describe, fitted, in_base_units
from ..model.expressions import Apply, Expression, Op, Source
from ..model.program import Determination, Rule, columns_read
from ..model.values import NUMBER, YES_NO, Kind, Type
from ..problems import Problem, did_you_mean, refusal
from ..source.documents import Scalar, as_list, stand_in
from ..source.rule_files import AlreadyReported, is_on, words


def compile_determination(
    entry: Entry, names: Names, own_rules: list[Entry] | None = None, type: Type | None = None
) -> Determination:
    """Raises NotYetTyped for the first determination it names that is not compiled yet.

    A law or a check is not among the definitions, so it brings its own rule and type.
    """
    name, fields, report = str(entry.name), entry.fields, names.report
    table = find_table(fields["for_each"], names.tables, report)
    scope = Scope(names.contexts[table.name])
    if "type" in fields:
        type = column_type(fields["type"], table.calendar, names.measures)
    written = own_rules or list(names.definitions.rules[name].values())
    rules = [rule for it in written if (rule := _rule(name, it, names, scope, type))]
    if not rules and (written or name in report.set_aside):
        raise AlreadyReported
    if type is None and not rules:
        raise refusal(f"no rule of {name} is in force", entry.name.place, "Give it a `type`, or repeal it as a whole.")
    type = type or in_base_units(common_type([rule.then for rule in rules]))
    if type == NUMBER and "type" not in fields and len(rules) < len(names.definitions.rules[name]):
        raise AlreadyReported  # A bare 0 is all that is left, and the rule with the unit has a mistake.
    for field, kind in (("finding", Kind.YES_NO), ("answers", Kind.YES_NO), ("total", Kind.NUMBER)):
        if field in fields and type.kind is not kind:
            message = f"`{field}` is for a {kind}, but {name} is {describe(type)}"
            report.add(message, fields.key(field).place, "Remove it.")
    needs = as_list(fields.get("needs", entry.parsed_file.fields.get("needs")))
    answers = fields.get("answers")
    nodes = [node for rule in rules for node in rule.nodes()]
    reads = columns_read(nodes, table.name, names.tables)
    return Determination(
        name,
        table.name,
        type.in_zone(table.calendar.zone),
        words(fields, "label") or name.replace("_", " "),
        tuple(_of_type(rule, type, name, names) for rule in rules),
        words(entry.parsed_file.fields, "rule_set"),
        entry.name.place,
        reading=words(fields, "reading"),
        finding=is_on(fields["finding"]) if "finding" in fields else None,
        answers=(words(answers, "no"), words(answers, "yes")) if answers else None,
        total=is_on(fields.get("total")) or fields.get("total") == "charge",
        charge=fields.get("total") == "charge",
        finding_only=is_on(fields.get("finding_only")),
        working=is_on(fields.get("working")),
        needs=tuple(_alternatives(need, names) for need in needs),
        gap=words(fields, "gap"),
        lookup=words(fields, "lookup"),
        amounts=tuple(str(it) for it in as_list(fields.get("amounts")) if it not in names.definitions.absent),
        warnings=tuple(_steps_like_places(nodes)),
        reads=reads,
        uses=frozenset(column for _, column in reads if column in names.definitions.determinations),
    )


def _rule(determination: str, entry: Entry, names: Names, scope: Scope, type: Type | None) -> Rule | None:
    fields, report = entry.fields, names.report
    assert entry.parent is not None
    above = entry.parent.fields
    conditions: list[Expression] = []
    for field, comparison in (("from", ">="), ("until", "<=")):
        if (day := fields.get(field)) is not None:
            with report.carrying_on():
                edge = read_date(day, day.place)
                first, last = (edge, None) if field == "from" else (None, edge)
                check_dates(f"the rule {entry.name}", first, last, scope.context, day.place)
                dated = stand_in(f"{scope.context.dated_by or 'day'} {comparison} {edge}", day)
                conditions.append(check_formula(dated, names, scope, YES_NO))
    for condition in as_list(fields.get("when")):
        with report.carrying_on():
            conditions.append(check_formula(condition, names, scope, YES_NO))
    overrides = _overridden(determination, entry, names)
    # A reading written with the definition belongs to the determination; one written with added rules, to those rules.
    inherited_reading = "" if "for_each" in above else words(above, "reading")
    with report.carrying_on():
        return Rule(
            str(entry.name),
            tuple(conditions),
            _total(entry, names, scope) if "terms" in fields else check_formula(fields["then"], names, scope, type),
            overrides,
            words(fields, "cite", words(above, "cite")),
            words(fields, "says", words(above, "says")),
            words(fields, "reading", inherited_reading),
            words(entry.parsed_file.fields, "rule_set"),
            tuple(sorted(entry.amendments)),
            entry.name.place,
        )
    return None


def _total(entry: Entry, names: Names, scope: Scope) -> Expression:
    """The sum of what each row of a lookup with `hit: sum` adds."""
    terms = {row: check_formula(term, names, scope) for row, term in entry.fields["terms"].items()}
    type, parts = in_base_units(common_type(list(terms.values()))), []
    for row, term in terms.items():
        if type.kind is not Kind.NUMBER or (fit := fitted(term, type)) is None:
            hint = "With `hit: sum`, each result must be a number in the same unit."
            raise refusal(
                f"the row {row} gives {describe(term.type)}, which cannot be added up", term.source.place, hint
            )
        parts.append(Apply(Op.CALL, (fit,), type=type, source=Source(row.place, str(row), implied=True)))
    return added_up(parts, Source(entry.name.place, "the sum of the rows that match", implied=True))


def _overridden(determination: str, entry: Entry, names: Names) -> frozenset[str]:
    in_force = names.definitions.rules.get(determination, {})
    every = {str(rule.name): rule for rule in names.definitions.every_rule.get(determination, ())} | in_force
    for target in as_list(entry.fields.get("overrides")):
        if target not in every and target not in names.report.set_aside:
            hint = did_you_mean(target, every, f"Its rules are: {', '.join(every)}.")
            names.report.add(f"{determination} has no rule named {target}", target.place, hint)
    reached: set[str] = set()
    waiting = [entry]
    while waiting:
        for target in as_list(waiting.pop().fields.get("overrides")):
            if target in every and target not in reached:
                reached.add(str(target))
                waiting.append(every[target])
    if entry.name in reached:
        message = f"{entry.name} overrides itself, directly or through other rules"
        names.report.add(message, entry.fields["overrides"].place, "Decide which rule is the exception.")
    return frozenset(reached & in_force.keys())


def _of_type(rule: Rule, type: Type, determination: str, names: Names) -> Rule:
    then = fitted(rule.then, type)
    if then is None:
        message = f"this gives {describe(rule.then.type)}, but another rule of {determination} gives {describe(type)}"
        names.report.add(message, rule.then.source.place, "All of its rules must give the same kind of value.")
    return replace(rule, then=then or rule.then)


def _alternatives(need: Scalar, names: Names) -> tuple[str, ...]:
    known = {*names.tables, *names.homes, *names.definitions.absent}
    alternatives = tuple(" ".join(need.split()).split(" or "))
    for name in alternatives:
        if name not in known and name not in names.report.set_aside:
            hint = did_you_mean(name, known, "Name a table, a fact or a determination.")
            names.report.add(f"there is no table or column named {name}", need.place, hint)
    return alternatives


def _steps_like_places(nodes: list[Expression]) -> Iterator[Problem]:
    """A spreadsheet's ROUND(x, 2) keeps two places, where ours gives a multiple of 2. With a unit it is refused."""
    for node in nodes:
        if isinstance(node, Apply) and node.op in (Op.ROUND, Op.ROUND_UP, Op.ROUND_DOWN) and not node.source.implied:
            step = node.operands[-1].source
            if re.fullmatch("[02-9]|-[0-9]", step.text):
                hint = f"For {step.text} places, write {Decimal(1).scaleb(-int(step.text)):f}."
                hint += f" If the step is meant, write {step.text}.0." * (int(step.text) > 0)
                yield Problem(f"{node.op} takes {step.text} as a step, not a number of places", step.place, hint)
