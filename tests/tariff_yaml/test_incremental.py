"""Compiling after an edit gives what compiling afresh gives, places and messages included."""

import random
import re
from dataclasses import replace

import pytest
from little_rules import compiled, one_formula

from tariff_engine import evaluate
from tariff_yaml import TariffError, compiler

EDITS = [
    (r"\d+", "7"),
    (r"\$/MWh", "MW"),
    (r"(?m)^", "# a new line\n"),
    (r"(?m)^.*\n", ""),
    (r"for_each: \w+", "for_each: units"),
    (r"type: \S+", "type: kW,"),
]
SENT_AS_FACT = "tables: {units: {facts: {sent: {type: %s}}}}"
SENT_BY_RULE = "rule_set: sent\ndeterminations: {sent: {for_each: units, type: %s, is: built}}"


def outcome(files):
    try:
        program = compiler.compile_program(files, (), (), (), laws=True)
        return repr((program.determinations, program.laws, program.checks, program.warnings))
    except TariffError as error:
        return error.problems


@pytest.mark.parametrize("seed", range(len(EDITS)))
def test_an_edit_compiles_as_it_does_afresh(shipped, seed):
    dice, (pattern, new) = random.Random(seed), EDITS[seed % len(EDITS)]
    file, found = dice.choice([(it, found) for it in shipped.files for found in re.finditer(pattern, it.text)])
    edited = replace(file, text=file.text[: found.start()] + new + file.text[found.end() :])
    files = tuple(edited if it is file else it for it in shipped.files)
    compiler.compile_program(shipped.files, (), (), (), laws=True)
    reusing = outcome(files)
    compiler._latest.clear()
    assert reusing == outcome(files)


def test_only_what_an_edit_reaches_is_compiled_again(shipped):
    before = compiler.compile_program(shipped.files, (), (), ()).determinations
    path = before["filing_deadline"].place.file
    files = tuple(replace(it, text="\n" + it.text) if it.path == path else it for it in shipped.files)
    after = compiler.compile_program(files, (), (), ()).determinations
    assert after["filing_deadline"].place.line == before["filing_deadline"].place.line + 1
    assert after["energy_price_cap"] is before["energy_price_cap"]


@pytest.mark.parametrize("defined", [SENT_AS_FACT, SENT_BY_RULE])
def test_a_date_that_becomes_a_gas_day_begins_when_a_gas_day_does(defined):
    periods, begins = 'periods: {gas_day: {each: day, begins: "09:00"}}', one_formula("units", "start_of(sent)")
    facts = {"units": [{"unit": "A", "sent": "2024-01-15"}]}
    for type, time in (("date", "00:00"), ("gas_day", "09:00")):
        results = evaluate(compiled(periods, begins, defined % type), facts, only=["x"])
        assert results.one("x").record()["value"] == f"2024-01-15T{time}:00-05:00"


def test_a_finding_has_an_amount_only_while_its_amendment_is_on():
    rules = """
        rule_set: fines
        amendments: {fines: {title: Fines}}
        determinations:
          too_big: {for_each: units, finding: yes, amounts: [fine], is: size > 5 MW}
          fine: {for_each: units, amendment: fines, is: 10 $}
    """
    compiler._latest.clear()
    assert compiled(rules).determinations["too_big"].amounts == ()
    assert compiled(rules, with_=["fines"]).determinations["too_big"].amounts == ("fine",)


def test_a_lookup_cell_stops_being_text_once_an_amendment_defines_the_word():
    lookup = """
        rule_set: fees
        amendments: {later: {title: Later}}
        lookups:
          fees: {for_each: units, match: [unit], columns: [unit, fee], rows: {only: [north, 10 $]}}
    """
    compiled(lookup)
    with pytest.raises(TariffError, match="only with the amendment later"):
        compiled(lookup, "amendment: later\nparameters: {north: {value: '\"A\"'}}")
