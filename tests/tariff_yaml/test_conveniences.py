"""Named formulas, scales, lookups, powers and `latest_before`. Expected values are worked out by hand."""

import pytest
from little_rules import TABLES, compiled, one_formula, outcomes

from tariff_engine.prove.prover import prove
from tariff_yaml import TariffError

DEFINITIONS = """
formulas:
  with_adder: {takes: [cost], cite: §6, says: A tenth is added., is: "cost + min(10 % * cost, 1 MW)"}
  twice: {takes: x, is: x + x}
  either: {takes: [a, b], is: "max(a, b)"}
  burns: {takes: kind, is: fuel is kind}
  hourly_total: {takes: x, is: sum(x over listed unit_hours)}
  bigger: {takes: limit, is: count(over unit_hours per unit where scheduled > this.limit)}
  charge: {takes: [x, scale], is: "tiered(x * 1 h, scale)"}
scales:
  blocks: {cite: §1, from: [0, 5 MWh, 8 MWh], rates: [100 $/MWh, 150 $/MWh, 175 $/MWh]}
  dated:
    cite: §2
    from: [0 MWh, 5 MWh]
    values:
      - {from: 2024-01-01, until: 2024-03-10, rates: [1 $/MWh, 2 $/MWh]}
      - {from: 2024-03-11, tiers_from: [0 MWh, 9 MWh], rates: [10 $/MWh, 20 $/MWh]}
"""
UNIT = {"unit": "A", "size": "10", "fuel": "gas", "built": "2024-03-10"}
HOURS = [{"unit": "A", "hour": f"2024-01-15 {hour}:00", "scheduled": mw} for hour, mw in ((10, 3), (11, 0), (15, 7))]


def refused(*texts):
    with pytest.raises(TariffError) as caught:
        compiled(*texts)
    (problem,) = caught.value.problems
    return str(problem)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("with_adder(size / 2)", "5.5"),
        ("with_adder(with_adder(size))", "12"),
        ("twice(size - 4 MW) * 2", "24"),
        ("size + either(0, size)", "20"),
        ("twice(lead_time)", "? lead_time"),
        ("burns(gas) and not burns(oil)", True),
        ("hourly_total(scheduled + size)", "40"),
        ("tiered(size * 1 h, blocks)", "1300"),  # 5 at 100, 3 at 150 and 2 at 175
        ("tiered(5 MWh, blocks)", "500"),
        ("tiered(-size * 1 h, blocks)", "0"),
        ("tiered(size * lead_time, blocks)", "? lead_time"),
        ("charge(6 MW, blocks)", "650"),
        ("tiered(size * 1 h, dated, built)", "15"),
        ("tiered(size * 1 h, dated, built + 1 day)", "110"),
        ("tiered(size * 1 h, dated, 2023-12-31)", "not_applicable"),
        ("(1 + 5 %) ^ 3", "1.157625"),
        ("2 * size ^ 2 / 1 MW", "200"),
        ("(size / 4 MW) ^ -2", "0.16"),
        ("(-2) ^ (size / 2 MW)", "-32"),
        ("(1 + size / 36500 MW) ^ 365", "1.105155782"),
        ("0 ^ (size / 1 MW - 10)", "1"),
        ("(size / 1 MW - 10) ^ -1", "error"),
        ("2 ^ (size / 3 MW)", "error"),
        ("(size / 1 MW) ^ 99999999999999999999", "error"),
        ("((size / 9 MW) ^ 9999) ^ 9999", "error"),
        ("(size / 10 MW) ^ 99999999999999999999", "1"),
        ("(size / 1 MW) ^ 50 / (size / 1 MW) ^ 49", "10"),
        ("max(0,100 - 1) + min(3,200)", "102"),
        ("100 is one of (100,200,300)", True),
        ("TRUE and not False", True),
    ],
)
def test_formulas(engine, formula, expected):
    assert outcomes(engine, "units", formula, DEFINITIONS, units=[UNIT], unit_hours=HOURS) == [expected]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("bigger(scheduled)", ["1", "2", "0"]),
        ("tiered(scheduled * 1 h, dated)", ["3", "0", "9"]),
        ("latest_before(scheduled)", ["not_applicable", "3", "0"]),
        ("latest_before(scheduled where scheduled > 0) otherwise 99 MW", ["99", "3", "3"]),
        ("hour - latest_before(start over starts)", ["not_applicable", "0.5", "4"]),
    ],
)
def test_formulas_over_rows(engine, formula, expected):
    starts = [{"unit": unit, "start": f"2024-01-15 {at}"} for unit, at in (("A", "10:30"), ("A", "11:00"))]
    assert outcomes(engine, "unit_hours", formula, DEFINITIONS, unit_hours=HOURS, starts=starts) == expected


def test_an_instant_key_orders_the_rows_within_a_period(engine):
    table = "keys: {sent: {type: instant}}\ntables: {bids: {keys: [unit, hour, sent], facts: {bid: {type: $}}}}"
    bids = [
        {"unit": "A", "hour": f"2024-01-15 {hour}:00", "sent": f"2024-01-14 {sent}:00", "bid": bid}
        for hour, sent, bid in ((10, 11, 1), (10, 13, 2), (11, 12, 3))
    ]
    assert outcomes(engine, "bids", "latest_before(bid)", table, bids=bids) == ["not_applicable", "1", "not_applicable"]


def lookup(hit, *rows, columns="[size, fuel, unit, y]"):
    head = f"rule_set: table\nlookups:\n  t:\n    for_each: units\n    cite: §2\n    hit: {hit}\n"
    return f"{head}    match: [size, fuel, unit]\n    columns: {columns}\n    rows:\n" + "".join(
        f"      r{len(rows) - number}: {row}\n" for number, row in enumerate(rows)
    )


ROWS = (
    '[["< 5 MW", ">= 50 MW and < 60 MW"], [gas, oil], any, 1 $]',
    "[any, any, [Big Sandy, C], 10 $]",
    '[">= 20 MW", oil, any, 100 $]',
)


@pytest.mark.parametrize(
    ("hit", "expected"),
    [
        ("unique", ["1", "conflict", "10", "not_applicable", "? size"]),
        ("first", ["1", "1", "10", "not_applicable", "? size"]),
        ("sum", ["1", "111", "10", "0", "? size"]),
    ],
)
def test_lookups(engine, hit, expected):
    rows = [("A", 4, "gas"), ("Big Sandy", 50, "oil"), ("C", 60, "gas"), ("D", 5, "oil"), ("E", None, "gas")]
    units = [dict(zip(("unit", "size", "fuel"), row, strict=True)) for row in rows]
    assert outcomes(engine, "units", "y", lookup(hit, *ROWS), units=units) == expected


def test_the_prover_sees_through_them():
    proofs = prove([compiled(lookup("first", "[any, any, any, 1 $]", "[5 MW, any, any, 2 $]"))])
    assert [dead.rule.name for dead in proofs.dead] == ["r1"]
    safe = "1 $ / (1 $ + charge(size, blocks)) + 1 MW*MW / (twice(size) ^ 2 + 1 MW*MW)"
    proofs = prove([compiled(one_formula("units", safe), DEFINITIONS)])
    assert (proofs.examples, proofs.undecided) == ([], [])
    assert prove([compiled(one_formula("units", "1 $ / charge(size, blocks)"), DEFINITIONS)]).examples


@pytest.mark.parametrize(
    ("formula", "definitions", "words"),
    [
        ("twice(size, size)", DEFINITIONS, "Write twice(x)."),
        ("twice", DEFINITIONS, "is a named formula"),
        ("twise(size)", DEFINITIONS, "Did you mean twice?"),
        ("with_adder(lead_time)", DEFINITIONS, "In with_adder, as used at a.yaml:5"),
        ("blocks", DEFINITIONS, "Write tiered(AMOUNT, blocks)"),
        ("tiered(size, blocks)", DEFINITIONS, "this is MW, but MWh is needed"),
        ("tiered(1 MWh, block)", DEFINITIONS, "Did you mean blocks?"),
        ("tiered(1 MWh, dated)", DEFINITIONS, "Give the date"),
        ("twice(" * 25 + "size" + ")" * 25, DEFINITIONS, "spelt out"),
        ("f(1)", "formulas: {f: {takes: x, is: g(x)}, g: {takes: x, is: f(x)}}", "f → g → f"),
        ("f(1, 2)", "formulas: {f: {takes: [x, y], is: x}}", "never uses it"),
        ("f(size)", "formulas: {f: {takes: x, is: count(over units per node where size > x)}}", "Write this.x"),
        ("1", "scales: {s: {from: [5, 0], rates: [1, 2]}}", "do not rise"),
        ("1", "scales: {s: {from: [0, 5], rates: [1]}}", "has 2 tiers"),
        ("1", "scales: {s: {from: [0, 5], rates: [1 $, 2 h]}}", "but the first is $"),
        ("1", lookup("first", "[any, any, any, [1, 2]]"), "cannot be a list"),
        ("1", lookup("first", "[[], any, any, 1]"), "matches nothing"),
        ("1", lookup("first", "[[1,000 MW], any, any, 1]"), "1,000"),
        ("1", lookup("sum", "[any, any, any, yes]"), "cannot be added up"),
        ("1", lookup("sum", *["[any, any, any, 1]"] * 501), "over 500 rows"),
        ("latest_before(size)", "", "no order in time"),
        ("size ^ (size / 1 MW)", "", "no definite unit"),
        ("2 ^ 0.5", "", "whole number"),
        ("-2 ^ 2", "", "(-x) ^ 2"),
        ("2 ^ 3 ^ 2", "", "two ways"),
        ("5 MW ^ 2", "", "(5 MW) ^ 2"),
    ],
)
def test_mistakes(formula, definitions, words):
    assert words in refused(one_formula("units", formula), definitions)


def test_a_unit_may_hold_a_digit(engine):
    more = "measures: [m3, kg_CO2]\nparameters: {x2: {value: 2}, gas_price: {value: 10 $/m3}}"
    assert outcomes(engine, "units", "5 m3 * gas_price + 6 $/kg_CO2 * 2 kg_CO2 + 8 $/x2", more, units=[UNIT]) == ["66"]


def test_new_words_of_the_language_stay_free_as_names(engine):
    names = ("tiered", "latest_before", "hit", "scales", "formulas", "takes", "TRUE", "first")
    own = "parameters:\n" + "".join(f"  {name}: {{value: {2**n}}}\n" for n, name in enumerate(names))
    assert outcomes(engine, "units", " + ".join(names), own, units=[UNIT]) == ["255"]


def test_an_amendment_or_an_edit_reaches_every_caller():
    rules = one_formula("units", "outer(size)")
    outer = "formulas: {outer: {takes: x, is: inner(x)}}"
    change = "amendment: a\namendments: {a: {title: A}}\nformulas: {inner: {takes: x, is: x > 0}}"
    for inner, on, type in (("x", [], "MW"), ("x * 1 h", [], "MWh"), ("x * 1 h", ["a"], "yes/no")):
        program = compiled(rules, outer, f"formulas: {{inner: {{takes: x, is: {inner}}}}}", change, with_=on)
        assert str(program.determinations["x"].type) == type


@pytest.fixture
def folder(tmp_path):
    formula = "tiered(with_adder(size) * 1 h, blocks) + y"
    case = "- {case: one, given: {units: {unit: C, size: 10, fuel: gas}}, expect: {unit: C, x: 1485}}"
    files = {"a": one_formula("units", formula), "b": DEFINITIONS, "c": lookup("sum", *ROWS), "d": TABLES}
    for name, text in (files | {"a.cases": case, "tariff": "format: 1"}).items():
        (tmp_path / f"{name}.yaml").write_text(text, encoding="utf-8")
    (tmp_path / "units.csv").write_text("unit,size,fuel\nC,10,gas\n", encoding="utf-8")
    return tmp_path


def test_they_are_explained_step_by_step(tariff, folder):
    text = tariff("explain", "x", folder / "units.csv", "--rules", folder, "--depth", "20").out
    for line in ("with_adder(size 10 MW) = 11 MW", "A tenth is added.", "tier 3: 3 MWh × $175/MWh = $525", "r2 = $10"):
        assert line in text


def test_flip_sees_through_them(tariff, folder):
    (folder / "e.yaml").write_text("rule_set: e\ndeterminations: {low: {for_each: units, is: x <= 1660 $}}", "utf-8")
    assert "size is above 11 MW" in tariff("explain", "low", folder / "units.csv", "--rules", folder, "--flip").out


def test_flip_finds_a_whole_power(tariff, folder):
    rules = "rule_set: e\ndeterminations: {low: {for_each: units, is: 2 ^ (size / 1 MW) < 4000}}"
    (folder / "e.yaml").write_text(rules, encoding="utf-8")
    assert "12 MW" in tariff("explain", "low", folder / "units.csv", "--rules", folder, "--flip").out


def test_a_first_hit_is_explained_by_the_rows_above_it_too(tariff, folder):
    (folder / "c.yaml").write_text(lookup("first", *ROWS), encoding="utf-8")
    text = tariff("explain", "y", folder / "units.csv", "--rules", folder).out
    assert '"r3" does not apply' in text
    assert '"r1"' not in text


def test_mutation_reaches_inside_them(tariff, folder):
    text = tariff("test", folder, "--mutate").out
    assert "10 % becomes 11%" in text
    assert "5 MW becomes 6 MW" in text
    assert "$175/MWh becomes" not in text


def test_list_shows_them(tariff, folder):
    assert "is cost + min(10 % * cost, 1 MW)" in tariff("list", "with_adder", "--rules", folder).out
    assert "$175/MWh; §1" in tariff("list", "blocks", "--rules", folder).out


def test_the_rulebook_spells_them_out(tariff, folder):
    assert tariff("docs", "--rules", folder, "--out", folder / "book").status == 0
    page = (folder / "book" / "index.html").read_text(encoding="utf-8")
    for words in ("that is, <i>cost</i> + ", "tier by tier", "$175/MWh", "Big Sandy or C", "matches is added up"):
        assert words in page
