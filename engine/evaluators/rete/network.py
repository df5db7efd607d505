"""The agenda as a Rete network on durable-rules: each rule is a join of the facts that it reads.

durable-rules compares numbers as floats, so a fact in it is a handle: it names a
column of results, whose exact values stay outside. Its C engine is driven directly, because its Python host starts
timer threads and swallows exceptions.
"""

from __future__ import annotations

import json
import threading
import weakref
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import count
from typing import Any

from tariff_yaml.problems import refusal

from .agenda import Agenda, PlainAgenda, Rules

# durable-rules joins at most 16 facts, passes a fact to 256 joins, tests one property for 512 values, and holds 4,096
# joins. It also keeps every fact, at about 8 KB.
_LONGEST_JOIN = 12
_MOST_READERS = 200
_MOST_VALUES = 200
_MOST_JOINS = 4_000
_STATE = "state"
_OPENING = 0
_LOCK = threading.RLock()
_RULESETS = count()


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


def agenda_for(rules: Rules) -> Agenda:
    """The network, where durable-rules is built and has room for these rules."""
    joins = sum(1 + len(inputs) // (_LONGEST_JOIN - 1) for inputs in rules.values())
    return Network(rules) if available() and joins < _MOST_JOINS else PlainAgenda(rules)


class Network:
    """An Agenda. A join too long for durable-rules is cut up, and each part asserts a fact for the next."""

    def __init__(self, rules: Rules) -> None:
        self._numbers: dict[object, list[int]] = defaultdict(list)
        self._readers: Counter[object] = Counter()
        self._joins: list[str | tuple[str, int]] = []
        self._asserted: dict[int, str] = {}
        self._ids = count(1)
        joins: dict[str, Any] = {}
        for rule, names in rules.items():
            inputs: list[object] = [*sorted(names)]
            while len(inputs) > _LONGEST_JOIN:
                joins |= self._join(part := (rule, len(inputs)), inputs[:_LONGEST_JOIN])
                inputs[:_LONGEST_JOIN] = [part]
            joins |= self._join(rule, inputs)
        joins["opening"] = {"pri": 0, "all": [{"f0": _pattern(_OPENING)}]}
        with _LOCK:
            self._ruleset = _engine().create_ruleset(f"rules{next(_RULESETS)}", json.dumps(joins))
            # Deleting a state frees two pointers that only starting an action initialises, so one always starts.
            self._state = self._assert(_OPENING)
            _engine().start_action_for_state(self._ruleset, self._state)
            _engine().complete_and_start_action(self._ruleset, self._state)
        weakref.finalize(self, _delete, self._ruleset).atexit = False

    def assert_fact(self, name: object) -> None:
        with _LOCK:
            for number in self._numbers.get(name, ()):
                self._assert(number)

    def activations(self) -> Iterator[str]:
        with _LOCK:
            started = _engine().start_action_for_state(self._ruleset, self._state)
        firing = started and started[1]
        while firing:
            join = self._joins[int(next(iter(json.loads(firing)))[1:])]
            if isinstance(join, str):
                yield join
            else:
                self.assert_fact(join)
            with _LOCK:
                firing = _engine().complete_and_start_action(self._ruleset, self._state)

    def _join(self, outcome: str | tuple[str, int], inputs: list[object]) -> dict[str, Any]:
        self._joins.append(outcome)
        patterns = []
        for index, name in enumerate(inputs):
            if self._readers[name] % _MOST_READERS == 0:
                self._numbers[name].append(next(self._ids))
            self._readers[name] += 1
            patterns.append({f"f{index}": _pattern(self._numbers[name][-1])})
        return {f"j{len(self._joins) - 1}": {"pri": len(self._joins), "all": patterns}}

    def _assert(self, number: int) -> int:
        if earlier := self._asserted.get(number):
            _engine().retract_fact(self._ruleset, earlier)
        # Without an id of its own, a fact can be dropped as already observed.
        self._asserted[number] = fact = json.dumps({"sid": _STATE, "id": next(self._ids), **_handle(number)})
        code, state = _engine().assert_fact(self._ruleset, fact)
        if code:
            raise RuntimeError(f"durable-rules refused a fact with code {code}")
        return int(state)


def _handle(number: int) -> dict[str, int]:
    return dict(zip(("high", "low"), divmod(number, _MOST_VALUES), strict=True))


def _pattern(number: int) -> dict[str, Any]:
    return {"$and": [{part: value} for part, value in _handle(number).items()]}


def _delete(ruleset: int) -> None:
    with _LOCK:
        _engine().delete_state(ruleset, _STATE)
        _engine().delete_ruleset(ruleset)
