import pytest

from tariff_engine import evaluate
from tariff_yaml import load_rules

FEES = """
rule_set: fees
status: in force
tables:
  units: {keys: [unit], facts: {size: {type: MW}}}
parameters:
  rate: {value: 1 $/MW}
determinations:
  fee: {for_each: units, is: size * rate}
  surcharge: {for_each: units, is: 2 * fee}
"""
RAISE = "amendments: {raise: {title: A raise}}\namendment: raise\nparameters: {rate: {value: 3 $/MW}}\n"


@pytest.fixture
def folders(tmp_path):
    files = {
        "base/fees.yaml": FEES,
        "base/raise.yaml": RAISE,
        "mine/tariff.yaml": "extends: ../base",
        "mine/replacements/fees.yaml": FEES.replace("1 $", "2 $").partition("  surcharge")[0],
        "yours/tariff.yaml": "extends: ../mine",
        "yours/replacements/fees.yaml": FEES.replace("1 $", "5 $"),
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    return tmp_path


def fee(program):
    return evaluate(program, {"units": [{"unit": "A", "size": 10}]}, only="fee").one("fee").value


def test_a_replacement_stands_for_the_whole_file(folders):
    program = load_rules(folders / "mine")
    assert fee(program) == 20
    assert "surcharge" not in program.determinations
    assert program.parameters["rate"].place.file.endswith("replacements/fees.yaml")


def test_a_replacement_does_not_pass_for_the_original(folders):
    assert load_rules(folders / "base").rule_sets["fees"].status == "in force"
    assert load_rules(folders / "mine").rule_sets["fees"].status == "edited locally; the original is in force"


def test_the_amendments_of_the_extended_rules_still_apply(folders):
    assert fee(load_rules(folders / "mine", with_="raise")) == 30


def test_a_replacement_can_be_replaced(folders):
    assert fee(load_rules(folders / "yours")) == 50
