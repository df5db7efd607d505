import os

import pytest
from little_rules import TABLES, compiled, one_formula

from tariff_engine import evaluate
from tariff_yaml import TariffError, compiler, load_rules
from tariff_yaml.declarations.amendments import single_switches

BASE = """
    rule_set: base
    amendments:
      raise: {title: Raise the fee}
      waive: {title: Waive it for old units, default: on}
      double: {title: Double it, requires: raise, excludes: abolish}
      abolish: {title: Abolish it}
    parameters:
      rate: {value: 1 $/MW}
    determinations:
      fee:
        for_each: units
        rules:
          usual: {then: size * rate}
          waived: {amendment: waive, overrides: usual, when: old, then: 0}
          fast_pays: {overrides: waived, when: fast, then: 7 $}
"""
CHANGES = (
    "amendment: raise\nparameters:\n  rate: {value: 3 $/MW}\n",
    "rule_set: double\namendment: double\ndeterminations:\n  fee:\n    rules:\n      usual: {then: 2 * size * rate}\n",
    "amendment: abolish\nrepeal: [fee.usual, fee.fast_pays]\n",
)
UNITS = [
    {"unit": "new", "size": 10, "fast": False},
    {"unit": "old", "size": 10, "fast": False, "old": True},
    {"unit": "quick", "size": 10, "fast": True},
]


def values(program, name="fee"):
    return [result.value for result in evaluate(program, {"units": UNITS}, only=[name])]


@pytest.mark.parametrize(
    ("switches", "expected"),
    [
        ({}, [10, 0, 7]),
        ({"without": ["waive"]}, [10, 10, 7]),
        ({"with_": ["raise"]}, [30, 0, 7]),
        ({"with_": ["raise", "double"]}, [60, 0, 7]),
        ({"with_": ["abolish"]}, [None, 0, None]),
    ],
)
def test_amendments_add_replace_and_repeal_in_any_file_order(switches, expected):
    assert values(compiled(BASE, *CHANGES, **switches)) == expected
    assert values(compiled(*reversed(CHANGES), BASE, **switches)) == expected


@pytest.mark.parametrize(
    ("switches", "message"),
    [
        ({"with_": ["double"]}, "double requires raise"),
        ({"with_": ["double", "raise", "abolish"]}, "abolish and double cannot go together"),
        ({"with_": ["raise"], "without": ["raise"]}, "both on and off"),
        ({"without": ["waiv"]}, "Did you mean waive"),
    ],
)
def test_amendments_that_cannot_go_together_are_refused_by_name(switches, message):
    with pytest.raises(TariffError, match=message):
        compiled(BASE, *CHANGES, **switches)


def test_an_overlay_replaces_what_it_extends_and_an_edit_is_seen_at_once(tmp_path):
    for folder in ("base", "mine"):
        (tmp_path / folder).mkdir()
    (tmp_path / "base" / "tables.yaml").write_text(TABLES)
    (tmp_path / "base" / "x.yaml").write_text(one_formula("units", "size * rate") + "parameters:\n  rate: {value: 1}\n")
    overlay = tmp_path / "mine" / "tariff.yaml"
    for rate in (2, 3):
        overlay.write_text(f"extends: ../base\nparameters:\n  rate: {{value: {rate}}}\n", encoding="utf-16")
        os.utime(overlay, (0, 0))
        assert values(load_rules(tmp_path / "mine"), "x") == [10 * rate] * 3


def test_a_folder_cannot_extend_itself(tmp_path):
    (tmp_path / "tariff.yaml").write_text("extends: .\n")
    with pytest.raises(TariffError, match="extends itself"):
        load_rules(tmp_path)


def test_a_damaged_cache_is_only_slower(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    first = compiled(BASE)
    (cached,) = tmp_path.rglob("*.pickle")
    cached.write_bytes(cached.read_bytes()[:100])
    assert compiled(BASE) == first


def test_check_finds_a_mistake_in_an_amendment_that_is_off(tariff, tmp_path):
    (tmp_path / "tables.yaml").write_text(TABLES)
    (tmp_path / "x.yaml").write_text(one_formula("units", "siez") + "amendment: a\namendments: {a: {title: A}}\n")
    status, _, error = tariff("check", tmp_path)
    assert status == 2
    assert "x.yaml:5:9: nothing is named siez (under --with a)" in error


def test_reusing_an_earlier_compilation_changes_nothing(shipped):
    for on, off in single_switches(shipped.amendments).values():
        reusing = compiler.compile_program(shipped.files, (), on, off)
        compiler._latest.clear()
        assert reusing == compiler.compile_program(shipped.files, (), on, off)
