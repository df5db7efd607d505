"""What a run came to, gathered a batch at a time in bounded memory."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction

import polars as pl

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.program import Determination, Program
from tariff_yaml.model.values import Kind

from ..evaluators.results import MISSING_JOINER, TRACER, Batch, missing_column, status_column
from ..model.cells import Status
from ..model.formatting import counted, listed
from .columns import exact_sum, sum_parts
from .defaults import Assumption
from .episodes import Episodes
from .grouping import Grouping
from .rows import UNSETTLED, Result, amount_of, is_unsettled, results_in
from .run import Run
from .spans import day_of_span, span_at, time_key
from .text_status import TextStatus, text_statuses_behind


@dataclass
class Total:
    """`amount`, in base units, adds up the `counted` rows that have a value. It leaves out `unsettled` rows."""

    amount: Fraction = Fraction(0)
    counted: int = 0
    unsettled: int = 0


@dataclass(eq=False)
class Tally:
    """One determination over all its rows.

    yes: how many rows of a yes/no say yes.
    episodes: its findings, with consecutive periods joined.
    values: the first rows, in key order, that have a value.
    extremes: the lowest and the highest of a number.
    examples: the first row that is unknown, the first conflict and the first error.
    waits: for each set of missing facts, how many unknown rows wait for it.
    by_group: for a total, its parts by the grouping key. None holds the rows that belong to no group.
    """

    determination: Determination
    episodes: Episodes
    statuses: Counter[Status] = field(default_factory=Counter)
    yes: int = 0
    values: list[Result] = field(default_factory=list)
    extremes: tuple[Fraction, Fraction] | None = None
    examples: dict[Status, Result] = field(default_factory=dict)
    waits: Counter[frozenset[str]] = field(default_factory=Counter)
    by_group: dict[str | None, Total] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.determination.name

    @property
    def rows(self) -> int:
        return self.statuses.total()

    @property
    def valued(self) -> int:
        return self.statuses[Status.DETERMINED] + self.statuses[Status.GIVEN]

    @property
    def unsettled(self) -> int:
        return sum(self.statuses[status] for status in UNSETTLED)

    @property
    def checked(self) -> int:
        """The rows to which it applies, or may."""
        return self.valued + self.unsettled

    @property
    def found(self) -> int:
        """How many rows are findings."""
        return {None: 0, True: self.yes, False: self.valued - self.yes}[self.determination.finding]

    @property
    def fine(self) -> int:
        return self.valued - self.found

    @property
    def missing(self) -> Counter[str]:
        """For each fact or table, how many unknown rows wait for it: the commonest first, then by name."""
        counts: Counter[str] = Counter()
        for facts, rows in self.waits.items():
            counts.update(dict.fromkeys(facts, rows))
        return Counter(dict(sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))))

    @property
    def reason_unknown(self) -> str:
        """What an exception says, if it applies to the first unknown row and itself asks for all that is missing."""
        example = self.examples.get(Status.UNKNOWN)
        rule = self.determination.rule(example.cell.rule) if example else None
        if not (example and rule and rule.overrides):
            return ""
        asked = {it.name for it in ex.walk(rule.then) if isinstance(it, ex.Column)}
        return rule.says if example.cell.missing <= asked else ""

    @property
    def total(self) -> Total | None:
        if not self.determination.total:
            return None
        amount = sum((part.amount for part in self.by_group.values()), Fraction(0))
        return Total(amount, self.valued, self.unsettled)


class DefaultCounts:
    """For each default, how many results with a value rest on it. It reads batches from `Run.batches(review=True)`."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._counts: dict[Assumption, Counter[str]] = {}

    def add(self, batch: Batch) -> None:
        for name in batch.names:
            if (column := missing_column(name + TRACER)) in batch.frame.columns:
                waits = batch.frame[column].filter(batch.frame[name].is_not_null()).drop_nulls()
                for missing, count in waits.value_counts().iter_rows():
                    for assumption in self._run.tracers.assumptions(missing.split(MISSING_JOINER)):
                        self._counts.setdefault(assumption, Counter())[name] += count

    def most_used(self) -> list[tuple[Assumption, int, list[str]]]:
        """Each default, its count, and the determinations of those results."""
        counts = sorted(self._counts.items(), key=lambda pair: (-pair[1].total(), pair[0]))
        return [(it, names.total(), sorted(names, key=lambda name: (-names[name], name))) for it, names in counts]


class EarlyCounts:
    """For each text, how many results with a value draw on it for a day before it took effect."""

    def __init__(self, run: Run) -> None:
        self._program = run.program
        self._dated: dict[str, set[TextStatus]] = {}
        for name in run.names:
            dated = (it for it in text_statuses_behind(run.program, [name]) if it.in_force_from)
            self._dated[name] = {it._replace(title=it.source or it.title) for it in dated}
        self._counts: Counter[TextStatus] = Counter()

    def add(self, batch: Batch) -> None:
        for name in batch.names:
            if key := self._dated[name] and time_key(self._program.tables[batch.table]):
                times = batch.frame[key.name].filter(batch.frame[name].is_not_null())
                for value, count in times.value_counts().iter_rows():
                    day = day_of_span(self._program, span_at(key, value))
                    self._counts.update({it: count for it in self._dated[name] if day < (it.in_force_from or day)})

    def remarks(self) -> list[str]:
        return [
            text_status.too_early(f"{counted(count, 'result')} {'is' if count == 1 else 'are'}")
            for text_status, count in sorted(self._counts.items())
        ]


class Summary:
    """`most_findings` and `most_values` bound what is kept of each determination. The counts take in every row."""

    def __init__(self, run: Run, most_findings: int = 100, most_values: int = 50) -> None:
        program, facts = run.program, run.facts
        self.program = program
        self.grouping = Grouping(program, facts)
        self.tallies = {
            it.name: Tally(it, Episodes(program, it, most_findings)) for it in map(program.determination, run.names)
        }
        self.defaults = DefaultCounts(run)
        self._most_values = most_values
        self._supplied = {*facts.tables, *(column for table in facts.tables.values() for column in table.columns)}
        self._early = EarlyCounts(run)
        self._ended: Counter[str | None] = Counter()

    def findings(self) -> list[Tally]:
        """The determinations that have any, in order of their largest episode."""

        def size(tally: Tally) -> list[tuple[Fraction, Fraction]]:
            return [episode.rank(self.program)[:2] for episode in tally.episodes.largest(1)]

        return sorted((tally for tally in self.tallies.values() if tally.found), key=size, reverse=True)

    def findings_by_group(self) -> Counter[str | None]:
        """How many episodes each group has."""
        unfinished = ((tally, tally.episodes.unfinished()) for tally in self.tallies.values())
        return sum((Counter(self._by_group(*pair)) for pair in unfinished if pair[1].height), self._ended.copy())

    def remarks(self) -> list[str]:
        """On results for days before a text that they draw on took effect."""
        return self._early.remarks()

    def had_no_facts(self, tally: Tally) -> bool:
        """Whether it has nothing but unknowns, each of which waits for something that no file has at all.

        One for which a rule gives a reason is not among them.
        """
        if tally.valued or tally.reason_unknown or not 0 < tally.statuses[Status.UNKNOWN] == tally.unsettled:
            return False
        return not any(facts <= self._supplied for facts in tally.waits)

    def add(self, batch: Batch) -> None:
        self.defaults.add(batch)
        self._early.add(batch)
        keys = self.program.tables[batch.table].key_names
        for name in batch.names:
            own = [column for column in batch.frame.columns if column.partition(":")[0] == name]
            frame, tally = batch.frame.select(*keys, *own), self.tallies[name]
            self._count(tally, frame)
            self._keep_rows(tally, frame)
            if tally.found and (ended := tally.episodes.add(batch.frame)).height:
                self._ended.update(self._by_group(tally, ended))
            if tally.determination.total:
                self._add_up(tally, frame)

    def _count(self, tally: Tally, frame: pl.DataFrame) -> None:
        name = tally.name
        for status, count in frame[status_column(name)].value_counts().iter_rows():
            tally.statuses[Status(status)] += count
        if tally.determination.type.kind is Kind.YES_NO:
            tally.yes += int(frame[name].sum())
        elif tally.determination.type.kind is Kind.NUMBER and frame[name].count():
            ends = frame.select(low=pl.col(name).min(), high=pl.col(name).max()).row(0)
            seen = [*(amount_of(end, tally.determination.type) for end in ends), *(tally.extremes or ())]
            tally.extremes = min(seen), max(seen)
        if tally.statuses[Status.UNKNOWN] and missing_column(name) in frame.columns:
            for facts, count in frame[missing_column(name)].drop_nulls().value_counts().iter_rows():
                tally.waits[frozenset(facts.split(MISSING_JOINER))] += count

    def _by_group(self, tally: Tally, episodes: pl.DataFrame) -> dict[str | None, int]:
        return dict(self.grouping.of(tally.determination.table, episodes).value_counts().iter_rows())

    def _keep_rows(self, tally: Tally, frame: pl.DataFrame) -> None:
        name = tally.name

        def first(count: int, condition: pl.Expr) -> list[Result]:
            return results_in(self.program, name, frame.lazy().filter(condition).head(count).collect()) if count else []

        tally.values += first(min(tally.valued, self._most_values) - len(tally.values), pl.col(name).is_not_null())
        for status in UNSETTLED:
            if tally.statuses[status] and status not in tally.examples:
                [tally.examples[status]] = first(1, pl.col(status_column(name)) == status.value)

    def _add_up(self, tally: Tally, frame: pl.DataFrame) -> None:
        found = tally.determination
        groups = frame.group_by(self.grouping.of(found.table, frame).alias(":group")).agg(
            sum_parts(pl.col(found.name)).alias(":sum"),
            pl.col(found.name).count().alias(":counted"),
            is_unsettled(status_column(found.name)).sum().alias(":unsettled"),
        )
        for group, parts, valued, unsettled in groups.iter_rows():
            total = tally.by_group.setdefault(group, Total())
            total.amount += exact_sum(parts) * found.type.unit.scale
            total.counted += valued
            total.unsettled += unsettled


class Strictness:
    """Counts the findings, unknowns, conflicts and errors of the batches that it is shown."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self.met: Counter[str] = Counter()

    def __str__(self) -> str:
        return listed(counted(count, kind) for kind, count in self.met.items())

    def add(self, batch: Batch) -> None:
        for found in map(self._program.determination, batch.names):
            statuses = batch.frame[status_column(found.name)]
            counts = {"finding": 0 if found.finding is None else int((batch.frame[found.name] == found.finding).sum())}
            self.met += Counter(counts | {status.value: int((statuses == status.value).sum()) for status in UNSETTLED})


def missing_words(program: Program, tallies: Iterable[Tally], most: int = 8) -> str:
    """What these unknowns wait for, the most wanted first."""
    missing = sum((tally.missing for tally in tallies), Counter[str]())
    return listed((f"rows of {name}" if name in program.tables else name for name, _ in missing.most_common()), most)
