"""Running a case: the Program that it asks for, its facts, and the verdict of the evaluators."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from time import perf_counter

from tariff_yaml import Program, compile_files
from tariff_yaml.model.program import Determination, Table
from tariff_yaml.problems import Problem, TariffError, did_you_mean, placed, refusal
from tariff_yaml.variants import including

from ..evaluators.evaluation import Engine, evaluate_batches
from ..evaluators.results import cell_in
from ..evaluators.rete import network
from ..evaluators.rete.chaining import ReteEvaluator
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.listing import Listing, as_row
from ..explain.builder import explain
from ..explain.steps import Step
from ..model.cells import Cell, Row
from ..model.formatting import record_value
from .cases import Case
from .expectations import Expectation, expectations_of
from .given import facts_of

_EXPLAINED = 3

_Results = Mapping[tuple[str, Row], Cell]


class Variants:
    """One folder's rules under each choice of amendments, compiled once. `program` has the choice to start from."""

    def __init__(self, program: Program, compile: Callable[..., Program] = compile_files) -> None:
        self.program, self._compile = program, compile
        self._compiled = {program.amendments_on: program}

    def switched(self, with_: Iterable[str], without: Iterable[str], from_defaults: bool = False) -> Program:
        amendments = self.program.amendments
        defaults = frozenset(name for name, found in amendments.items() if found.on_by_default)
        on = (defaults if from_defaults else self.program.amendments_on).difference(without).union(with_)
        if on not in self._compiled:
            self._compiled[on] = self._compile(self.program.files, self.program.folders, on - defaults, defaults - on)
        return self._compiled[on]

    def for_case(self, case: Case) -> Program:
        """A case's own switches prevail, and stand alone where they cannot go with the starting choice."""
        for name in sorted(case.with_ | case.without):
            if name not in self.program.amendments:
                hint = did_you_mean(name, self.program.amendments, "`tariff list` shows them.")
                raise refusal(f"there is no amendment named {name}", name.place, hint)
            if name in case.with_ & case.without:
                raise refusal(f"{name} is switched both on and off", name.place, "Keep one of them.")
        on, off = list(map(str, case.with_)), list(map(str, case.without))
        try:
            return self.switched(on, off)
        except TariffError:
            with placed(case.place):
                return self.switched(on, off, from_defaults=True)


@dataclass(frozen=True)
class Trial:
    """A case that is ready to run."""

    case: Case
    program: Program
    listing: Listing
    expectations: tuple[Expectation, ...]

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(it.determination.name for it in self.expectations))


def prepare(case: Case, variants: Variants) -> Trial:
    """Raises TariffError where the case names what is not there."""
    program = including(variants.for_case(case), [name for row in case.expect for name in row])
    listing = Listing(program, facts_of(case, program))
    return Trial(case, program, listing, tuple(expectations_of(case, RowEvaluator(program, listing))))


@dataclass(frozen=True)
class Miss:
    """`engine` is named when the evaluators differ. Only a case's first few misses are explained."""

    expectation: Expectation
    table: Table
    got: Cell
    engine: Engine | None
    tree: Step | None


@dataclass(frozen=True)
class Disagreement:
    """None stands for a row that the evaluator does not have."""

    determination: Determination
    table: Table
    row: Row
    row_by_row: Cell | None
    columnar: Cell | None


@dataclass(frozen=True)
class Verdict:
    """`problems` are what kept the case from running."""

    case: Case
    trial: Trial | None = None
    problems: tuple[Problem, ...] = ()
    misses: tuple[Miss, ...] = ()
    disagreements: tuple[Disagreement, ...] = ()
    seconds: float = 0

    @property
    def passed(self) -> bool:
        return not (self.problems or self.misses or self.disagreements)


def engines_to_use(asked: Engine | None = None) -> tuple[Engine, ...]:
    if asked == "rete":
        network.require()
    return (asked,) if asked else ("rete", "columnar") if network.available() else ("columnar",)


def run_case(case: Case, variants: Variants, engines: Sequence[Engine]) -> Verdict:
    """The columnar results are also held against the row-by-row ones, from which explanations are built."""
    started = perf_counter()
    try:
        trial = prepare(case, variants)
        evaluator = ReteEvaluator(trial.program, trial.listing)
        if "rete" in engines:
            evaluator.chain(trial.names)
        exact = _row_by_row(trial, evaluator) if engines else {}
        columnar = _columnar(trial) if "columnar" in engines else None
    except TariffError as error:
        return Verdict(case, problems=error.problems, seconds=perf_counter() - started)
    disagreements = () if columnar is None else tuple(_disagreements(trial, exact, columnar))
    misses = tuple(_misses(trial, evaluator, columnar or {}))
    return Verdict(case, trial, (), misses, disagreements, perf_counter() - started)


def _row_by_row(trial: Trial, evaluator: RowEvaluator) -> _Results:
    tables = {name: trial.program.determinations[name].table for name in trial.names}
    return {
        (name, row): evaluator.cell(table, name, row)
        for name, table in tables.items()
        for row in evaluator.rows.of(table)
    }


def _columnar(trial: Trial) -> _Results:
    program = trial.program
    results: dict[tuple[str, Row], Cell] = {}
    for batch in evaluate_batches(program, trial.listing.facts, trial.names, "columnar"):
        for stored in batch.frame.iter_rows(named=True):
            row = as_row(stored[key] for key in program.tables[batch.table].key_names)
            results |= {(name, row): cell_in(stored, program.determinations[name]) for name in batch.names}
    return results


def _misses(trial: Trial, evaluator: RowEvaluator, columnar: _Results) -> Iterator[Miss]:
    count = 0
    for expectation in trial.expectations:
        found, row = expectation.determination, expectation.row
        table, got = trial.program.tables[found.table], evaluator.cell(found.table, found.name, row)
        if not expectation.met_by(got):
            count += 1
            yield Miss(
                expectation, table, got, None, explain(evaluator, found.name, row) if count <= _EXPLAINED else None
            )
        elif (other := columnar.get((found.name, row))) and not expectation.cell.missing <= other.missing:
            yield Miss(expectation, table, other, "columnar", None)  # Any other difference is a disagreement.


def _disagreements(trial: Trial, exact: _Results, columnar: _Results) -> Iterator[Disagreement]:
    for name, row in sorted({*exact, *columnar}):
        found = trial.program.determinations[name]
        cells = exact.get((name, row)), columnar.get((name, row))
        first, second = (cell and (record_value(cell.value, found.type), cell.status, cell.rule) for cell in cells)
        if first != second:
            yield Disagreement(found, trial.program.tables[found.table], row, *cells)
