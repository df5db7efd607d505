"""Both evaluators against plain Python, and against what the manual says of missing facts, at every period."""

import json
import math
from datetime import UTC, date, datetime, timedelta
from fractions import Fraction
from functools import cache
from random import Random

import pytest
from little_rules import TABLES, compiled, one_formula, outcomes

from tariff_engine import evaluate

UNITS = ("A", "B", "C")


def instants(start, minutes, count):
    return [(start.replace(tzinfo=UTC) + timedelta(minutes=minutes * n)).isoformat() for n in range(count)]


# A period, a longer one, the key of one of those, and the periods in it.
PERIODS = {
    "interval": ("hour", "2024-01-15T10:00:00+00:00", instants(datetime(2024, 1, 15, 10), 5, 12)),
    "hour": ("day", "2023-11-05", instants(datetime(2023, 11, 5, 4), 60, 25)),
    "day": ("month", "2024-02", [str(date(2024, 2, day)) for day in range(1, 30)]),
    "month": ("year", "2024", [f"2024-{month:02}" for month in range(1, 13)]),
}


def shares(total, weights):
    exact = [Fraction(total * weight, sum(weights)) for weight in weights]
    favoured = sorted(range(len(exact)), key=lambda n: -(exact[n] % 1))[: total - sum(map(math.floor, exact))]
    return [math.floor(part) + (n in favoured) for n, part in enumerate(exact)]


def run_of(flags, n):
    before = next((at for at in range(n, -1, -1) if not flags[at]), None)
    after = next((at for at in range(n, len(flags)) if not flags[at]), None)
    return None if None in (before, after) or not flags[n] else before + 1


# For each longer period. `v` are the unit's values, `on` the market's flags, and `w` has a default of 1.
TOTALS = {
    "sum(v over fine)": lambda v, w, on: sum(v),
    "sum(v over fine where on)": lambda v, w, on: sum(it for it, flag in zip(v, on, strict=True) if flag),
    "sum(charge over fine)": lambda v, w, on: sum(2 * it for it, flag in zip(v, on, strict=True) if flag),
    "count(over fine where v > 1)": lambda v, w, on: sum(it > 1 for it in v),
    "count(over fine where on and w = 1)": lambda v, w, on: sum(f and it == 1 for it, f in zip(w, on, strict=True)),
    "average(w over fine)": lambda v, w, on: Fraction(sum(w), len(w)),
    "average(v over fine where on)": lambda v, w, on: Fraction(sum(v[n] for n in range(len(v)) if on[n]), sum(on)),
    "min(v over fine)": lambda v, w, on: min(v),
    "max(w over fine where not on)": lambda v, w, on: max(it for it, flag in zip(w, on, strict=True) if not flag),
    "any(v = 3 over fine where on)": lambda v, w, on: any(it == 3 and flag for it, flag in zip(v, on, strict=True)),
    "all(v > 1 over fine)": lambda v, w, on: all(it > 1 for it in v),
    "value(v at lowest w over fine)": lambda v, w, on: v[w.index(min(w))],
    "value(w at highest v over fine where on)": lambda v, w, on: w[max(range(len(v)), key=lambda n: (on[n], v[n]))],
}
# For period `n` of unit `u`.
WINDOWS = {
    "sum(v over fine during LONGER so far where on)": lambda v, on, n: sum(v[at] for at in range(n + 1) if on[at]),
    "count(over fine during LONGER where on and v > this.v)": lambda v, on, n: sum(
        flag and it > v[n] for it, flag in zip(v, on, strict=True)
    ),
    "previous(charge)": lambda v, on, n: 2 * v[n - 1] * on[n - 1] if n else None,
    "before_run(w, on) * 0 + count(over fine during run(on) so far)": lambda v, on, n: (
        (start := run_of(on, n)) and n - start + 1
    ),
}
# Among the units of a node, whose rows all exist. `peers` are their values, and `n` is this unit's place.
AMONG_PEERS = {
    "rank(by highest v per node, PERIOD)": lambda peers, n: (
        1 + sum((it, -at) > (peers[n], -n) for at, it in enumerate(peers))
    ),
    "running_sum(v by lowest unit per node, PERIOD)": lambda peers, n: sum(peers[: n + 1]),
    "share(100, v, 1 per node, PERIOD)": lambda peers, n: shares(100, peers)[n],
    "share(100, -v, 1 per node, PERIOD)": lambda peers, n: shares(100, peers)[n],
    "sum(v over listed fine per node, PERIOD)": lambda peers, n: sum(peers),
}
FORMULAS = {f"x{n}": formula for n, formula in enumerate([*TOTALS, *WINDOWS, *AMONG_PEERS])}


@cache
def rules(period):
    longer, number = PERIODS[period][0], {"type": "number"}
    tables = {
        "units": {"keys": ["unit"], "facts": {"node": {}}},
        "nodes": {"keys": ["node"]},
        "coarse": {"keys": ["unit", longer]},
        "fine": {"keys": ["unit", period], "facts": {"v": number, "w": number | {"default": 1}}},
        "market": {"keys": [period], "facts": {"on": {"type": "yes/no"}}},
    }
    determinations = {"charge": {"for_each": "fine", "is": "if on then 2 * v else 0"}} | {
        name: {
            "for_each": "coarse" if it in TOTALS else "fine",
            "is": it.replace("LONGER", longer).replace("PERIOD", period),
        }
        for name, it in FORMULAS.items()
    }
    periods = {"month": {"each": "month"}, "year": {"each": "year"}}
    document = {"rule_set": "a", "periods": periods, "tables": tables, "determinations": determinations}
    return compiled(json.dumps(document), tables="format: 1")


class World:
    """Complete facts, and what plain Python makes of them."""

    def __init__(self, period, dice):
        self.period, self.dice, (self.longer, self.key, self.times) = period, dice, PERIODS[period]
        self.on = [False, True, *(dice.random() < 0.3 for _ in self.times[3:]), False]
        self.node = {unit: dice.choice("NNS") for unit in UNITS}
        self.v = {unit: [dice.randint(1, 3) for _ in self.times] for unit in UNITS}
        self.w = {unit: [dice.choice([1, 1, 1, 2]) for _ in self.times] for unit in UNITS}

    def truth(self, formula, unit, n):
        """None where it reaches beyond the facts."""
        if formula in TOTALS:
            return TOTALS[formula](self.v[unit], self.w[unit], self.on)
        if formula in WINDOWS:
            return WINDOWS[formula](self.v[unit], self.on, n)
        peers = [it for it in UNITS if self.node[it] == self.node[unit]]
        return AMONG_PEERS[formula]([self.v[it][n] for it in peers], peers.index(unit))

    def facts(self, blanks=0.0):
        """Unit A has every value, and C few. A blank `w` is 1, so only a 1 is ever left out."""

        def kept(value, chance=blanks):
            return None if self.dice.random() < chance else value

        fine = [
            {"unit": unit, self.period: time, "v": kept(v, blanks * 2 * UNITS.index(unit)), "w": None if w == 1 else w}
            for unit in UNITS
            for time, v, w in zip(self.times, self.v[unit], self.w[unit], strict=True)
        ]
        return {
            "units": [{"unit": unit, "node": kept(node)} for unit, node in self.node.items()],
            "coarse": [{"unit": unit, self.longer: self.key} for unit in UNITS],
            "market": [
                {self.period: it, "on": kept(on, blanks / 8)} for it, on in zip(self.times, self.on, strict=True)
            ],
            "fine": fine,
        }

    def results(self, facts, engine, formulas):
        names = [name for name, formula in FORMULAS.items() if formula in formulas]
        found = {}
        for result in evaluate(rules(self.period), facts, only=names, engine=engine):
            record = result.record()
            time = record["keys"].get(self.period)
            if time and "T" in time:
                time = datetime.fromisoformat(time).astimezone(UTC).isoformat()
            found[FORMULAS[record["name"]], record["keys"]["unit"], time and self.times.index(time)] = record["value"]
        return found

    def check(self, results):
        """Returns how many were determined."""
        determined = {where: value for where, value in results.items() if value is not None}
        for where, value in determined.items():
            assert abs(Fraction(value) - self.truth(*where)) < Fraction(1, 10**9), where
        return len(determined)


@pytest.mark.parametrize("period", PERIODS)
def test_complete_facts_give_what_plain_python_gives(engine, period):
    world = World(period, Random(period))
    results = world.results(world.facts(), engine, FORMULAS.values())
    assert world.check(results) == sum(world.truth(*where) is not None for where in results)


@pytest.mark.parametrize("period", PERIODS)
def test_a_result_from_some_facts_stays_the_same_once_the_rest_are_filled_in(engine, period):
    world = World(period, Random(period * 2))
    facts = world.facts(blanks=0.2)
    with_blanks = world.results(facts, engine, FORMULAS.values())
    assert 0 < world.check(with_blanks) < len(with_blanks)

    # A period with no row is the same as one with blank cells, except that no run passes through it.
    facts["fine"] = [row for row in facts["fine"] if row["v"] or row["w"]]
    facts["market"] = [row for row in facts["market"] if row["on"] is not None]
    without_rows = world.results(facts, engine, [*TOTALS, *WINDOWS])
    world.check(without_rows)
    assert all(value == with_blanks[where] or "run(" in where[0] for where, value in without_rows.items())


HOURS = [{"unit": "A", "hour": f"2024-01-15 0{hour}:00", "scheduled": hour + 1} for hour in (0, 1)]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("count(over unit_hours where scheduled is not known)", "22"),
        ("all(scheduled is known over unit_hours)", False),
        ("count(over unit_hours where previous(scheduled) is known)", "2"),
        ("sum(scheduled over unit_hours where hour < 02:00 on day)", "3"),
        ("sum(scheduled over unit_hours where outage)", "2"),
        ("sum(scheduled over unit_hours where not outage)", "? scheduled"),
        ("value(hour at lowest alert over unit_hours where scheduled is not known)", "2024-01-15T02:00:00-05:00"),
        ("count(over unit_days from start_of(day - 2 days) until end_of(day))", "3"),
        ("count(over intervals from start_of(day) until start_of(day + 100 days) where old)", "? intervals"),
    ],
)
def test_periods_with_no_row(engine, formula, expected):
    market = [{"hour": "2024-01-15 01:00", "outage": "yes"}]
    assert outcomes(engine, "unit_days", formula, unit_hours=HOURS, hours=market) == [expected]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("rank(by highest size per node)", ["? node"] * 3),
        ("running_sum(size by highest size per node)", ["? node"] * 3),
        ("rank(by highest size per node where size < 40 MW)", ["2", "1", "not_applicable"]),
        ("sum(size over units per node where size < 40 MW)", ["30", "30", "? node"]),
    ],
)
def test_blank_references(engine, formula, expected):
    units = [
        {"unit": unit, "node": node, "size": mw} for unit, node, mw in zip("ABC", "NN ", (10, 20, 40), strict=True)
    ]
    assert outcomes(engine, "units", formula, units=units) == expected


def test_an_explanation_names_only_the_first_of_millions_of_absent_periods(tariff, tmp_path):
    (tmp_path / "tables.yaml").write_text(TABLES, encoding="utf-8")
    (tmp_path / "a.yaml").write_text(one_formula("starts", "sum(output over intervals during warming)"), "utf-8")
    (tmp_path / "starts.csv").write_text("unit,start,ready_at\nA,2025-01-01 00:00,2095-01-01 00:00\n", "utf-8")
    count = (date(2095, 1, 1) - date(2025, 1, 1)).days * 288 - 12
    assert f"{count:,}" in tariff("explain", "x", tmp_path / "starts.csv", "--rules", tmp_path).out
