from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from little_rules import compiled

from tariff_engine import Session, TariffError, evaluate
from tariff_engine.evaluators.rete import network
from tariff_engine.evaluators.rete.live import LiveEvaluator


@pytest.fixture(scope="module", params=["network", "plain agenda"], autouse=True)
def agenda(request):
    if request.param == "network" and not network.available():
        pytest.skip("durable-rules cannot load")
    with pytest.MonkeyPatch.context() as patch:
        if request.param != "network":
            patch.setattr(network, "available", lambda: False)
        yield


RULES = """
    rule_set: live
    rows:
      node_hours: {each: [nodes, hours], where: tight}
    determinations:
      tight: {for_each: hours, is: outage or any(alert over unit_hours)}
      energy: {for_each: unit_hours, is: sum(output * 5 min over listed intervals)}
      revenue: {for_each: unit_hours, is: scheduled * lmp}
      block: {for_each: unit_hours, is: run_length(alert)}
      after: {for_each: unit_hours, is: "after_run(energy, alert)"}
      so_far: {for_each: unit_hours, is: sum(scheduled over listed unit_hours during day so far)}
      at_node: {for_each: node_hours, is: sum(scheduled over unit_hours)}
      warm: {for_each: intervals, is: any(over starts during warming)}
      warm_output: {for_each: starts, is: sum(output over listed intervals during warming)}
      stacked:
        for_each: offer_points
        is: running_sum(point_mw(curve, point) by lowest point_price(curve, point) per hour)
      shown_later: {for_each: units, needs: [size], is: count(over offers) * size}
      charge:
        for_each: unit_hours
        rules:
          usual: {when: energy > 0, then: energy}
          in_alert: {overrides: usual, when: [tight, scheduled > 1 MW], then: 0}
"""

HOURS = st.sampled_from([f"2024-11-03T0{hour}:00:00Z" for hour in (3, 4, 5, 6)])
MOMENTS = st.sampled_from([f"2024-11-03T0{hour}:{minute}:00Z" for hour in (4, 5) for minute in ("00", "30")])
UNITS, NODES, NUMBERS = st.sampled_from("AB"), st.sampled_from("MN"), st.integers(0, 3)
TABLES = {
    "units": ({"unit": UNITS}, {"node": NODES, "size": NUMBERS}),
    "unit_hours": ({"unit": UNITS, "hour": HOURS}, {"scheduled": NUMBERS, "alert": st.booleans(), "energy": NUMBERS}),
    "intervals": ({"unit": UNITS, "interval": MOMENTS}, {"output": NUMBERS}),
    "offers": (
        {"unit": UNITS, "hour": HOURS, "schedule": st.just("s")},
        {"curve": st.sampled_from(["1@5", "2@1 4@9"])},
    ),
    "starts": ({"unit": UNITS, "start": MOMENTS}, {"ready_at": MOMENTS}),
    "node_hours": ({"node": NODES, "hour": HOURS}, {"lmp": NUMBERS}),
    "hours": ({"hour": HOURS}, {"outage": st.booleans()}),
}


@pytest.fixture(scope="module")
def program():
    return compiled(RULES)


def by_identity(results):
    return {(result.name, *result.keys.values()): result for result in results}


@settings(max_examples=40)
@given(data=st.data())
def test_after_any_changes_a_session_equals_a_fresh_run_and_reports_exactly_what_changed(program, data):
    session, listed, before = Session(program), {}, {}
    for _ in range(data.draw(st.integers(5, 20))):
        table = data.draw(st.sampled_from(sorted(TABLES)))
        keys = data.draw(st.fixed_dictionaries(TABLES[table][0]))
        cells = data.draw(st.fixed_dictionaries({}, optional=TABLES[table][1]))
        row = (table, *sorted(keys.items()))
        action = data.draw(st.sampled_from(["correct", "retract"])) if row in listed else "assert_fact"
        if action == "retract":
            changes = session.retract(table, *cells, **keys)
            kept = {name: value for name, value in listed.pop(row).items() if name not in cells}
            listed |= {row: kept} if cells else {}
        else:
            changes = getattr(session, action)(table, **keys, **cells)
            listed[row] = listed.get(row, keys) | cells
        facts = {name: [cells for row, cells in listed.items() if row[0] == name] for name in TABLES}
        fresh = list(evaluate(program, facts))
        assert session.results() == fresh
        after = by_identity(fresh)
        differences = {
            key: (before.get(key), after.get(key)) for key in before | after if before.get(key) != after.get(key)
        }
        assert {
            (change.name, *change.keys.values()): (change.before, change.after) for change in changes
        } == differences
        before = after


def test_a_correction_recomputes_only_what_read_it(program):
    rows = [
        {"unit": unit, "interval": f"2024-01-01 {hour:02}:00", "output": 12} for unit in "ABC" for hour in range(24)
    ]
    session = Session(program, {"intervals": rows}, only=["charge"])
    (change,) = session.correct("intervals", unit="B", interval="2024-01-01 05:00", output=18)
    assert (change.before.value, change.after.value) == (1, Decimal("1.5"))
    assert session.recomputed == 2  # That hour's energy and its charge.
    assert "output = 18 MW" in str(session.explain("charge", unit="B", hour="2024-01-01 05:00"))


def test_a_change_wakes_only_the_rules_that_depend_on_it_and_in_order(program, monkeypatch):
    hour = {"unit": "A", "hour": "2024-01-01 05:00"}
    facts = {
        "units": [{"unit": "A", "node": "N"}],
        "unit_hours": [hour | {"scheduled": 2, "alert": False}],
        "intervals": [{"unit": "A", "interval": "2024-01-01 05:00", "output": 12}],
        "hours": [{"hour": hour["hour"], "outage": False}],
    }
    session, woken, fire = Session(program, facts, only=["charge", "revenue"]), [], LiveEvaluator.fire
    assert {it.name for it in session.fired} == {"tight", "energy", "revenue", "charge"}
    monkeypatch.setattr(LiveEvaluator, "fire", lambda self, it: (woken.append(it.name), fire(self, it))[1])
    session.correct("hours", hour=hour["hour"], outage=True)
    assert [(it.name, it.rule, it.result.value) for it in session.fired] == [
        ("tight", "tight", True),
        ("charge", "in_alert", 0),
    ]
    assert woken[0] == "tight" and not {"energy", "block", "warm", "stacked"} & set(woken)
    woken.clear()
    session.correct("hours", hour=hour["hour"], outage=True)
    assert woken == ["tight"]  # Its result stands, so nothing follows.


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda session: session.assert_fact("units", unit="A", node="N", size=2), "size is already 1 MW for A"),
        (lambda session: session.correct("units", unit="A", node="N", size="much"), "units, size"),
        (lambda session: session.correct("units", unit="B", size=2), "does not list B"),
        (lambda session: session.retract("units", "siez", unit="A"), "Did you mean size"),
        (lambda session: session.retract("units", unit="A", size=1), "size is not a key"),
        (lambda session: session.retract("units", unit="B"), "Check its keys"),
        (lambda session: session.retract("units", ["size"], unit="A"), "named by itself"),
        (lambda session: session.retract("units", "unit", unit="A"), "unit is a key of units"),
        (lambda session: session.assert_fact("unit_hours", unit="A"), "needs its hour"),
    ],
)
def test_a_refused_change_changes_nothing(program, call, message):
    session = Session(program, {"units": [{"unit": "A", "size": 1}]})
    before = session.results()
    with pytest.raises(TariffError, match=message):
        call(session)
    assert session.results() == before != []
