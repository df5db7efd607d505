"""The Rete network: it joins the truths of conditions by row, and fires for each rule whose conditions may all hold.

durable-rules compares numbers as floats, so only the truth of each exact comparison goes into it. Its C engine is
driven directly, because its Python host starts timer threads and swallows exceptions.
"""

from __future__ import annotations

import json
import threading
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from tariff_yaml.problems import refusal

LONGEST_JOIN = 12
"""durable-rules joins at most 16 facts."""

_SLICE = "slice"
_OPENING = "opening"
_LOCK = threading.Lock()

Truths = Sequence[Sequence[bool | None]]
"""For each rule, the truth of its conditions as far as they were read. None is undecided."""


@cache
def _engine() -> Any:
    try:
        import durable_rules_engine
    except ImportError:
        return None
    return durable_rules_engine


def available() -> bool:
    return _engine() is not None


def require() -> None:
    if not available():
        hint = (
            "Use --engine columnar, or install it with a C compiler at hand:\n"
            "    CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject pip install --no-cache-dir durable-rules==2.0.28"
        )
        raise refusal("the rete evaluator needs durable-rules, which cannot be loaded", hint=hint)


def matches(shape: tuple[int, ...], rows: Sequence[Truths]) -> Iterator[tuple[int, int]]:
    """Each (row, rule) that fires. `shape` is the number of conditions, 1 to LONGEST_JOIN, of each rule."""
    tests = (
        (row, f"{rule}.{index}", truth)
        for row, rules in enumerate(rows)
        for rule, truths in enumerate(rules)
        for index, truth in enumerate(truths)
    )
    # Without an id of its own, a fact can be dropped as already observed.
    facts = [
        {"sid": _SLICE, "id": number, "row": row, "test": test, "truth": "open" if truth is None else str(truth)}
        for number, (row, test, truth) in enumerate(tests, 1)
    ]
    with _LOCK:
        fired = _fire(_ruleset(shape), facts)
    for firing in fired:
        ((rule, joined),) = json.loads(firing).items()
        if rule != _OPENING:
            yield joined["c0"]["row"], int(rule[1:])


def _fire(ruleset: int, facts: list[dict[str, Any]]) -> list[str]:
    engine, fired = _engine(), []
    # Deleting a state frees two pointers that only starting an action initialises, so one rule always fires first.
    _, state = engine.assert_fact(ruleset, json.dumps({"sid": _SLICE, "id": _OPENING, "test": _OPENING}))
    firing = engine.start_action_for_state(ruleset, state)[1]
    try:
        for fact in facts:
            code, _ = engine.assert_fact(ruleset, json.dumps(fact))
            if code not in (0, 1):  # 1: no rule wants the fact, as with every condition that is false.
                raise RuntimeError(f"durable-rules refused a fact with code {code}")
        while firing:
            fired.append(firing)
            firing = engine.complete_and_start_action(ruleset, state)
    finally:
        # Each fact holds about 8 KB, so the network keeps one slice of rows at a time.
        engine.delete_state(ruleset, _SLICE)
    return fired


@cache
def _ruleset(shape: tuple[int, ...]) -> int:
    def condition(rule: int, index: int) -> dict[str, Any]:
        tests: list[Any] = [{"test": f"{rule}.{index}"}, {"$neq": {"truth": "False"}}]
        return {f"c{index}": {"$and": tests + [{"row": {"c0": "row"}}] * (index > 0)}}

    rules = {f"r{rule}": {"all": [condition(rule, index) for index in range(size)]} for rule, size in enumerate(shape)}
    rules[_OPENING] = {"all": [{"c0": {"test": _OPENING}}]}
    handle: int = _engine().create_ruleset(f"rules{shape}", json.dumps(rules))
    return handle
