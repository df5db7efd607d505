"""Compiling after an edit gives what compiling afresh gives, places and messages included."""

import random
import re
from dataclasses import replace

import pytest

from tariff_yaml import TariffError, compiler

EDITS = [
    (r"\d+", "7"),
    (r"\$/MWh", "MW"),
    (r"(?m)^", "# a new line\n"),
    (r"(?m)^.*\n", ""),
    (r"for_each: \w+", "for_each: units"),
    (r"type: \S+", "type: kW,"),
]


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
