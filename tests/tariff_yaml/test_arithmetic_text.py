"""A formula gives the value that its author meant, or an error. For a longer search: FORMULA_ROUNDS=100 pytest …"""

import operator
import os
from fractions import Fraction
from random import Random

from little_rules import compiled

from tariff_engine.evaluators.rowwise.blank import BlankRows
from tariff_yaml import TariffError
from tariff_yaml.declarations.definitions import Definitions
from tariff_yaml.declarations.names import Names, Scope
from tariff_yaml.formula.calls import check_formula
from tariff_yaml.source.documents import parse_document, stand_in
from tariff_yaml.source.rule_files import Report

SIGNS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
OTHER_SPELLINGS = {"-": "−", "*": "×", "/": "÷"}
SUM, PRODUCT, SIGNED, ATOM = range(4)


def formula(dice, depth):
    """Its text, its value and how tightly it binds. A `!` marks a spelling that may be refused."""

    def part(tightness):
        text, value, own = formula(dice, depth - 1)
        return f"({text})" if own < tightness or dice.random() < 0.1 else text, value

    gap, kind = dice.choice(["", " ", " ", "\n "]), dice.choice("n+-*/^mff" if depth else "n")
    if kind == "n":
        whole, cents = dice.randrange(10 ** dice.choice([1, 1, 2, 4, 7])), dice.choice(["", "", ".5", ".125"])
        text = dice.choice([f"{whole}{cents}"] * 5 + [f"{'!' * (whole > 999)}{whole:,}{cents}"])
        return text, Fraction(f"{whole}{cents}"), ATOM
    if kind == "m":
        text, value = part(ATOM)
        return f"-{gap}{text}", -value, SIGNED
    if kind == "^":
        (text, value), power = part(ATOM), dice.randint(-2, 3)
        return f"{text}{gap}^{gap}{power}", value**power, SIGNED
    if kind == "f":
        function, (texts, values) = dice.choice([min, max]), zip(part(SUM), part(SUM), part(SUM), strict=True)
        return f"{function.__name__}({(', ' if gap else ',!').join(texts)})", function(values), ATOM
    level = SUM if kind in "+-" else PRODUCT
    (left, first), (right, second) = part(level), part(level + 1)
    sign = dice.choice([kind, OTHER_SPELLINGS.get(kind, kind)])
    return f"{left}{gap}{sign}{gap}{right}", SIGNS[kind](first, second), level


def test_arithmetic_gives_its_value_or_is_refused():
    program, dice, right = compiled(), Random(0), 0
    names = Names(program.tables, {}, Definitions(), frozenset(), Report())
    scope, anywhere = Scope(names.contexts["units"]), parse_document("x", "a.yaml")
    count = 1500 * int(os.environ.get("FORMULA_ROUNDS", "1"))
    for _ in range(count):
        try:
            text, value, _ = formula(dice, dice.randint(1, 4))
            checked = check_formula(stand_in(text.replace("!", ""), anywhere), names, scope)
        except ZeroDivisionError:
            continue
        except TariffError:
            assert "!" in text, text
            continue
        assert BlankRows(program).value(checked, "units").value == value, text
        right += 1
    assert right > count / 2
