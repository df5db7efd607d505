"""Made-up facts for every table of the shipped rules, for January 2024: python whole_market.py FOLDER UNITS

Each unit has its own node and two offers an hour. One in three starts every day. The market is suspended for 3, 12 and
30 hours. What holds a month together is written out here; any other fact that a rule needs is rolled by its type.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

import fleet
import polars as pl
from dice import HOURS, append, decimals, grid, instant, named, roll

from tariff_yaml import load_rules
from tariff_yaml.model.program import Table
from tariff_yaml.model.values import Kind, Type

DAYS = HOURS // 24
SUSPENDED = [*range(100, 103), *range(300, 312), *range(500, 530)]

u, h, d, i, n = map(pl.col, "uhdin")
UNIT, CYCLES = named("U", "u"), u % 3 == 0


def day(number: pl.Expr) -> pl.Expr:
    return pl.lit(date(2024, 1, 1)) + pl.duration(days=number)


def pick(options: list[str], number: pl.Expr) -> pl.Expr:
    return pl.lit(pl.Series(options)).gather(number % len(options))


def curve(markup: pl.Expr) -> pl.Expr:
    """Five points, with prices that change daily."""
    first = 1500 + roll("price", 4000, "u", h // 24) + markup
    points = (
        pl.format("{}@{}", fleet.size() * share // 1000, decimals(first + step * (100 + roll("rise", 400, "u")), 2))
        for step, share in enumerate([30, 47, 65, 82, 100])
    )
    return pl.concat_str(points, separator=" ")


def unit_tables(units: range) -> Iterator[tuple[str, pl.LazyFrame]]:
    running = ~CYCLES | (h % 24).is_between(6, 21)
    schedule = pick(["price", "cost"], roll("capped", 10, "u", h // 24) // 9)
    hours, intervals = grid(u=units, h=range(HOURS)), grid(u=units, i=range(HOURS * 12))
    yield "units", grid(u=units).select(unit=UNIT, node=named("N", "u"), maximum_output_mw=decimals(fleet.size()))
    yield "unit_days", grid(u=units, d=range(DAYS)).select(unit=UNIT, day=day(d))
    commitment = {
        "committed_on_schedule": schedule,
        "committed_at": instant(h // 24 * 1440 - 630),
        "running_for_constraint": roll("constraint", 20, "u", h // 24) == 0,
    }
    yield "unit_hours", fleet.unit_hours(hours, running, **commitment)
    reduced = roll("reduced", 50, "u", "h") == 0
    yield "intervals", fleet.intervals(intervals, running, dispatched_on_schedule=schedule, reduced_by_pjm=reduced)
    offer = {"unit": UNIT, "hour": instant(h * 60), "schedule": pick(["cost", "price"], n)}
    yield "offers", grid(u=units, h=range(HOURS), n=range(2)).select(
        **offer, basis=pick(["cost", "market"], n), curve=curve(300 * n), sloped=u % 4 == 0
    )  # fmt: skip
    updated = grid(u=units, h=range(HOURS), n=range(2)).filter(roll("update", 50, "u", "h", "n") == 0)
    yield "offer_updates", updated.select(**offer, submitted_at=instant(h * 60 - 90), new_curve=curve(300 * n + 50))
    yield "offer_temperatures", updated.select(**offer, temperature=pl.lit("cold"))
    midnight = d * 1440
    yield "starts", grid(u=units, d=range(DAYS)).filter(CYCLES).select(
        unit=UNIT, start=instant(midnight + 330), started_on_schedule=pl.lit("price"),
        breaker_closed_at=instant(midnight + 360), dispatchable_at=instant(midnight + 405),
        committed_until=instant(midnight + 1200), released_at=instant(midnight + 1300),
        breaker_opened_at=instant(midnight + 1320), next_commitment_at=instant(midnight + 1800),
    )  # fmt: skip
    yield "start_breakers", grid(u=units, d=range(DAYS)).filter(CYCLES & (u % 4 == 0)).select(
        unit=UNIT, start=instant(midnight + 330), generator=pl.lit("G1"), driven_by_combustion_turbine=True,
        generator_closed_at=instant(midnight + 360), generator_opened_at=instant(midnight + 1320),
    )  # fmt: skip
    yield "elections", grid(u=units).select(unit=UNIT, election_period=date(2023, 10, 1), elected_on=date(2023, 9, 1))
    costed = grid(u=units, d=range(DAYS)).select(unit=UNIT, day=day(d), schedule=pl.lit("cost"))
    yield "cost_inputs", costed
    states = pl.LazyFrame({"temperature": ["hot", "warm", "cold"]})
    yield "start_cost_inputs", costed.join(states, how="cross", maintain_order="left_right")
    instructed, issued = grid(u=units).filter(u % 14 == 1), 60 * roll("issued", 600, "u")
    yield "instructions", instructed.select(
        instruction=named("I", "u"), unit=UNIT, issued_at=instant(issued), terminated_at=instant(issued + 2160),
        dispatchable_on_new_fuel_at=instant(issued + 240), updated_cost_schedule=pl.lit("cost"),
    )  # fmt: skip
    actions = instructed.join(grid(n=range(3)), how="cross")
    yield (
        "gas_actions",
        actions.select(instruction=named("I", "u"), action=named("A", "n"), action_meter=named("G", "n")),
    )
    days = instructed.join(grid(n=range(2)), how="cross")
    yield "instruction_days", days.select(instruction=named("I", "u"), day=day(issued // 1440 + n))
    price = 1000 + roll("hour", 6000, "h") + roll("node", 900, "u", "h")
    yield "node_hours", hours.select(node=named("N", "u"), hour=instant(h * 60), da_lmp=decimals(price, 2))
    yield "node_intervals", intervals.with_columns(h=i // 12).select(
        node=named("N", "u"), interval=instant(i * 5), rt_lmp=decimals(price + roll("real", 2000, "u", "i") - 1000, 2)
    )  # fmt: skip


def market_tables(units: int) -> Iterator[tuple[str, pl.LazyFrame]]:
    hours = grid(h=range(HOURS))
    yield "market_days", grid(d=range(DAYS)).select(
        day=day(d), day_ahead_closed_at=instant(d * 1440 - 780), day_ahead_posted_at=instant(d * 1440 - 630),
        weather_alert=d.is_between(15, 17), maxgen_condition=d == 16,
    )  # fmt: skip
    demand = units * (120 + roll("demand", 100, "h"))
    yield "market_hours", hours.select(hour=instant(h * 60), demand_mw=demand, day_ahead_suspended=h // 24 == 21)
    yield "market_intervals", grid(i=range(HOURS * 12)).select(
        interval=instant(i * 5), dispatch_rates_produced=~(i // 12).is_in(SUSPENDED),
        performance_assessment=(i // 12).is_between(390, 400),
    )  # fmt: skip
    meters, blank = grid(n=range(min(units, 100))), pl.lit(None, pl.String)
    yield "gas_meters", meters.select(gas_meter=named("G", "n"), pipeline=named("P", n % 4), shipper=named("S", n % 9))
    yield "flow_orders", grid(n=range(4), d=range(3, DAYS - 3, 9)).select(
        pipeline=named("P", "n"), notice=named("F", "d"), effective_from=instant(d * 1440 + 600),
        effective_until=instant(d * 1440 + 4920), until_further_notice=False, hourly_only=False,
        only_meter=blank, only_shipper=blank, lifts=blank, replaces=blank,
    )  # fmt: skip


def other_rows(table: Table, units: int) -> pl.LazyFrame:
    """For a table that nothing above describes: the whole month, and a few values of each other key."""
    ranges, keys = {}, {}
    for key in table.keys:
        number = pl.col(key.name)
        if key.period:
            step = key.period.step
            ranges[key.name] = range(0, HOURS * 60, step // timedelta(minutes=1) if step else 1440)
            keys[key.name] = instant(number) if step else day(number // 1440)
        else:
            ranges[key.name] = range(len(key.type.choices) or (min(units, 100) if key is table.keys[0] else 2))
            keys[key.name] = rolled(key.type, number)
            if key.type.kind is Kind.TEXT:
                keys[key.name] = named(key.name[0].upper(), number)
    if "interval" in ranges:
        ranges[table.keys[0].name] = range(2)
    return grid(**ranges).select(**keys)


def rolled(type: Type, number: pl.Expr) -> pl.Expr:
    match type.kind:
        case Kind.NUMBER:
            return 1 + number % 8 if str(type.unit) in ("", "h", "min", "days") else decimals(100 + number % 9000, 2)
        case Kind.YES_NO:
            return number % 4 > 0
        case Kind.CHOICE:
            return pick(list(type.choices), number)
        case Kind.DATE:
            return day(number % DAYS)
        case Kind.INSTANT:
            return instant(number % HOURS * 60)
    return pl.lit("100@30" if type.kind is Kind.CURVE else "cost")


def write(folder: Path, units: int) -> None:
    folder.mkdir(parents=True)
    program = load_rules()
    tables = {name: table for name, table in program.tables.items() if table.facts}
    needed = {name for found in program.determinations.values() for choices in found.needs for name in choices}

    def add(name: str, rows: pl.LazyFrame) -> None:
        given, row = rows.collect_schema().names(), pl.int_range(pl.len())
        rest = [fact for fact in tables[name].facts.values() if fact.name not in given]
        rest = [fact for fact in rest if fact.default is None or fact.name in needed]
        filled = rows.with_columns(**{fact.name: rolled(fact.type, roll(fact.name, 2**30, row)) for fact in rest})
        append(filled, folder / f"{name}.csv")

    for some in fleet.some_units(units):
        for name, rows in unit_tables(some):
            add(name, rows)
    for name, rows in market_tables(units):
        add(name, rows)
    for name, table in tables.items():
        if not (folder / f"{name}.csv").exists():
            add(name, other_rows(table, units))


if __name__ == "__main__":
    write(Path(sys.argv[1]), int(sys.argv[2]))
