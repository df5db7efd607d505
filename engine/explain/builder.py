"""Building the steps to a result. A run keeps no trace, so each rule is read again at the row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime
from heapq import heappop, heappush
from itertools import compress, count

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression
from tariff_yaml.model.program import Determination, Rule
from tariff_yaml.model.values import YES_NO

from ..evaluators.rowwise.decision import live_rules
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.operations import why_error
from ..evaluators.rowwise.reader import At
from ..model.cells import Cell, Row, Status
from ..model.formatting import record, record_keys, record_value, show, show_cell, show_row
from ..runs.text_status import text_status_of
from .aggregate_steps import explain_range
from .steps import Mark, Step
from .terms import Named, Ranging, days_off, equation, filled_in, is_term, one_line, terms, why_not

ROWS_SHOWN = 12
MOST_OPENED = 1_500
_DETOUR = 3
"""How many levels further away a step counts as, if the way to it is through a rule that failed."""


def explain(
    evaluator: RowEvaluator, name: str, row: Row, rows_shown: int = ROWS_SHOWN, most_opened: int = MOST_OPENED
) -> Step:
    """Why a determination has its result at a row. An aggregate lists at most `rows_shown` of its rows."""
    determination = evaluator.program.determination(name)
    builder = Builder(evaluator, rows_shown)
    root = builder.column(determination.table, name, row, At(determination.table, row))
    # Nearest first, so that a shared branch opens near the top, and under the rule that decided if it is there too.
    opened: set[tuple[str, Row]] = set()
    turn = count()
    waiting = [] if root.origin else [(0, next(turn), root)]
    while waiting:
        distance, _, step = heappop(waiting)
        step.repeat = (step.name, step.row) in opened
        step.folded = not step.repeat and len(opened) >= most_opened
        if not (step.repeat or step.folded):
            opened.add((step.name, step.row))
            builder.open(step)
            for further, child in _unopened(step, distance + 1):
                heappush(waiting, (further, next(turn), child))
    assert root.cell is not None
    root.text = f"{show_row(evaluator.program.tables[determination.table], row)}: {answer(determination, root.cell)}"
    return root


def _unopened(step: Step, distance: int) -> Iterator[tuple[int, Step]]:
    for child in step.children:
        if child.kind != "determination":
            yield from _unopened(child, distance + _DETOUR * (child.kind == "rule" and child.mark == "fails"))
        elif not child.origin:
            yield distance, child


def answer(determination: Determination, cell: Cell) -> str:
    """A result in words."""
    if determination.answers and isinstance(cell.value, bool):
        return determination.answers[cell.value]
    shown = show_cell(cell, determination.type)
    if cell.status is Status.UNKNOWN:
        shown += f" without {', '.join(sorted(cell.missing))}"
    label = "" if determination.label == determination.name.replace("_", " ") else f" ({determination.label})"
    return f"{determination.name}{label} is {shown}"


def _mark_of(cell: Cell) -> Mark:
    return "open" if not cell.settled else "holds" if cell.value else "fails"


class Builder:
    """Makes the steps under one determination at a time. Those that it names are left for `open` to fill."""

    def __init__(self, evaluator: RowEvaluator, rows_shown: int) -> None:
        self.evaluator, self.program, self.rows_shown = evaluator, evaluator.program, rows_shown
        self.ranges_opened = count()

    def column(self, table: str, name: str, row: Row, seen_from: At) -> Step:
        """A fact, or a determination that is not yet opened."""
        cell, fact = self.evaluator.cell(table, name, row), self.program.tables[table].facts.get(name)
        type = (fact or self.program.determinations[name]).type
        label = f"{name}{self._distinguishing_keys(table, row, seen_from)}"
        step = Step(
            "fact" if fact else "determination",
            equation(label, cell, type),
            origin=self.evaluator.listing.origin(table, name, row) if cell.status is Status.GIVEN else "",
            table=table,
            name=name,
            row=row,
            cell=cell,
        )
        if not fact:
            step.record = record(self.program, name, row, cell) | {"shown": show_cell(cell, type)}
            return step
        step.assumed = cell.status is Status.DETERMINED
        step.record = {
            "name": name,
            "keys": record_keys(self.program.tables[table], row),
            "value": record_value(cell.value, type),
            "unit": str(type.unit) or None,
            "status": "assumed" if step.assumed else cell.status.value,
            "shown": show_cell(cell, type),
        }
        if cell.value is None:
            listed = row in self.evaluator.listing.rows(table)
            step.text += f": not given in its row of {table}" if listed else f": {table} lists no such row"
        return step

    def open(self, step: Step) -> None:
        self.ranges_opened = count()
        determination, at = self.program.determinations[step.name], At(step.table, step.row)
        assert step.cell is not None
        deciding = determination.rule(step.cell.rule)
        if deciding:
            step.text_status = text_status_of(self.program, deciding).status
        elif rule_set := self.program.rule_sets.get(determination.rule_set):
            step.text_status = rule_set.status
        step.readings = tuple(filter(None, (determination.reading, deciding.reading if deciding else "")))
        if not self.evaluator.exists(step.table, step.row):
            lacking = f" It needs {', '.join(sorted(step.cell.missing))}." if step.cell.missing else ""
            note = f"The facts have no such row of {step.table}, so it counts as blank.{lacking}"
            step.children = [Step("note", note)]
            if not (step.cell.settled and self.evaluator.blank.column_varies(step.table, step.name)):
                return
        candidates = self.evaluator.candidates(determination, at)
        live = live_rules(determination, candidates)
        if deciding:
            step.rule, step.cite, step.says = deciding.name, deciding.cite, deciding.says
            step.children += self._rule_steps(deciding, at)
        others = [rule for rule in determination.rules if rule is not deciding]
        if deciding and determination.lookup:  # Of the rows that did not match, only those that come first matter.
            shown = {*candidates, *(rule.name for rule in others if deciding.name in rule.overrides)}
            others = [rule for rule in others if rule.name in shown or rule.rule_set != determination.rule_set]
        for rule in sorted(others, key=lambda rule: (rule not in live, rule.name not in candidates)):
            step.children.append(self._other_rule(determination, rule, rule in live, candidates, step.cell, at))
        if not live and determination.gap:
            step.says = determination.gap

    def condition(self, node: Expression, at: At) -> Step:
        cell = self.evaluator.read(node, at)
        if isinstance(node, ex.And | ex.Or) and not any(part.source.implied for part in node.operands):
            parts = [self.condition(part, at) for part in node.operands]
            decisive = "holds" if isinstance(node, ex.Or) else "fails"
            for index, (part, operand) in enumerate(zip(parts, node.operands, strict=True)):
                if _mark_of(cell) == decisive != part.mark:  # It did not matter, so one line is enough.
                    text = filled_in(self.evaluator, operand, at) if isinstance(operand, ex.And | ex.Or) else part.text
                    parts[index] = Step("condition", text, mark=part.mark)
            return Step("condition", "any of:" if isinstance(node, ex.Or) else "all of:", parts, _mark_of(cell))
        if is_term(node):
            step, *rest = self.steps([node], at)
            if not rest:
                step.mark = _mark_of(cell)
                return step
        return Step("condition", filled_in(self.evaluator, node, at), self.steps([node], at), _mark_of(cell))

    def formula(self, node: Expression, at: At) -> list[Step]:
        """The steps to a value. A constant needs none."""
        if isinstance(node, ex.Literal):
            return []
        if is_term(node):
            return self.steps([node], at)
        if node.type == YES_NO and not isinstance(node, ex.If):
            return [self.condition(node, at)]
        if isinstance(node, ex.If) and not node.condition.source.implied:
            holds = self.evaluator.read(node.condition, at)
            if holds.settled:
                branch = node.then if holds.value else node.otherwise
                return [self.condition(node.condition, at), *self.formula(branch, at)]
        cell = self.evaluator.read(node, at)
        steps = self.steps([node], at)
        if cell.status is Status.ERROR and (fault := self._fault(node, at)):
            steps.append(Step("note", fault))
        return [Step("formula", equation(filled_in(self.evaluator, node, at), cell, node.type), steps)]

    def steps(self, nodes: Sequence[Expression], at: At) -> list[Step]:
        """A step for each distinct term of these formulas."""
        found = dict.fromkeys(term for node in nodes for term in terms(self.evaluator, node, at))
        notes = dict.fromkeys(note for node in nodes for note in days_off(self.evaluator, node, at))
        return [*(step for term in found for step in self._term(term, at)), *(Step("note", it) for it in notes)]

    def _term(self, node: Expression, at: At) -> list[Step]:
        match node:
            case ex.Column():
                return [self.column(node.table, node.name, at.row, at)]
            case ex.Outer():
                assert at.outer is not None
                return self.steps([node.operand], at.outer)
            case ex.Parameter():
                return [self._parameter(node, at)]
            case ex.Lookup():
                row, way_there = self.evaluator.values(node.keys, at), self.steps(node.keys, at)
                if isinstance(row, Cell):
                    return [Step("formula", f"{one_line(node.source.text)} is {show_cell(row, node.type)}", way_there)]
                return [self.column(node.table, node.name, row, at), *way_there]
            case ex.Apply():
                return self._call(node, at)
        assert isinstance(node, Ranging)
        return [explain_range(self, node, at)]

    def _call(self, node: ex.Apply, at: At) -> list[Step]:
        """A named formula, a scale or one of its tiers, or a row of a lookup that adds up its rows."""
        (body,), cell, text = node.operands, self.evaluator.read(node, at), filled_in(self.evaluator, node, at)
        if not body.source.implied:
            steps = self.formula(body, at)
        elif isinstance(body, ex.Apply) and body.op is ex.Op.MULTIPLY:
            text += ": " + " × ".join(show_cell(self.evaluator.read(it, at), it.type) for it in body.operands)
            steps = self.steps([it for it in ex.as_written(body) if isinstance(it, ex.Parameter)][-2:], at)
        else:
            steps = self.steps([*list(ex.as_written(node))[1:2], body], at)
        step = Step("formula", equation(text, cell, node.type), steps)
        if not node.source.implied and (found := self.program.formulas.get(text.partition("(")[0].strip())):
            step.cite, step.says, step.readings = found.cite, found.says, tuple(filter(None, [found.reading]))
        return [step]

    def _parameter(self, node: ex.Parameter, at: At) -> Step:
        cell, values = self.evaluator.read(node, at), self.program.parameters[node.name].values
        shown = show_cell(cell, node.type)
        # The body tests the dates of each value in turn. A parameter without dates has no test.
        in_force = (self.evaluator.read(it.condition, at).value for it in ex.walk(node.body) if isinstance(it, ex.If))
        dated = next(compress(values, in_force), values[0])
        fields = {"name": node.name, "value": record_value(cell.value, node.type), "unit": str(node.type.unit) or None}
        return Step("parameter", f"{node.name} = {shown}", record=fields, cite=dated.cite, name=node.name, cell=cell)

    def _rule_steps(self, rule: Rule, at: At) -> list[Step]:
        return [*(self.condition(condition, at) for condition in rule.conditions), *self.formula(rule.then, at)]

    def _other_rule(
        self, determination: Determination, rule: Rule, live: bool, candidates: dict[str, Cell], result: Cell, at: At
    ) -> Step:
        step = Step("rule", "", rule=rule.name, cite=rule.cite, says=rule.says)
        if rule.name not in candidates:
            condition = self.evaluator.failed_condition(rule, at)
            step.text = f'"{rule.name}" does not apply: {why_not(self.evaluator, condition, at)}'
            step.mark, step.children = "fails", self.steps([condition], at)
            return step
        value = show_cell(self.evaluator.read(rule.then, at), determination.type)
        if not live:
            applying = (it for it in determination.rules if it.name in candidates and candidates[it.name].value)
            by = [it.name for it in applying if rule.name in it.overrides]
            winner = "" if result.rule in by else f'"{by[0]}" '
            step.text = f'{winner}overrides "{rule.name}" ({value})'
            return step
        if candidates[rule.name].value:
            step.mark, verb = "holds", "applies too, and gives" if result.settled else "applies, and gives"
        else:
            step.mark, verb = "open", "may apply, and would give"
        step.text = f'"{rule.name}" {verb} {value}'
        step.children, step.readings = self._rule_steps(rule, at), (rule.reading,) if rule.reading else ()
        return step

    def _fault(self, node: Expression, at: At) -> str:
        """Where an error starts within a formula, if it does."""
        if isinstance(node, Named | Ranging) or self.evaluator.read(node, at).status is not Status.ERROR:
            return ""
        if isinstance(node, ex.Apply) and all(self.evaluator.read(it, at).value is not None for it in node.operands):
            cause = why_error(node.op, [self.evaluator.read(it, at) for it in node.operands])
            return f"{one_line(node.source.text)} {cause}"
        return next(filter(None, (self._fault(part, at) for part in ex.children(node))), "")

    def _distinguishing_keys(self, table: str, row: Row, seen_from: At) -> str:
        """The keys of a row that are not plain from the row that reads it."""
        plain = dict(zip(self.program.tables[seen_from.table].key_names, seen_from.row, strict=True))
        own = self.program.tables[seen_from.table].period
        for moment in [own.start(plain[own])] if own else [it for it in plain.values() if isinstance(it, datetime)]:
            for name, period in self.program.calendar.periods.items():
                if own.within(period) if own else name != "interval":
                    plain.setdefault(name, period.holding(moment))
        keys = zip(self.program.tables[table].keys, row, strict=True)
        others = [show(value, key.type) for key, value in keys if plain.get(key.name) != value]
        return f" ({' · '.join(others)})" if others else ""
