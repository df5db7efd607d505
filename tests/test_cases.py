"""Each case of the shipped rules and of the examples, as a test of its own on both evaluators."""

from pathlib import Path

import pytest

from tariff_engine.output.terminal.suite import failure_text
from tariff_engine.output.terminal.suite_strength import coverage_text
from tariff_engine.suite.coverage import measure, observe
from tariff_engine.suite.rule_parts import take_inventory
from tariff_engine.suite.running import Variants, engines_to_use, prepare, run_case
from tariff_engine.suite.selection import select

ROOT = Path(__file__).parents[1]
SUITES = select([ROOT / "rules", ROOT / "examples"])


def every_case():
    for suite in SUITES:
        variants = Variants(suite.program)
        for case in suite.cases:
            file = Path(case.place.file).resolve().relative_to(ROOT).as_posix().removesuffix(".cases.yaml")
            yield pytest.param(case, variants, id=f"{file}: {case.title}")


@pytest.mark.parametrize(("case", "variants"), list(every_case()))
def test_case(case, variants):
    verdict = run_case(case, variants, engines_to_use())
    if not verdict.passed:
        pytest.fail(failure_text(verdict), pytrace=False)


@pytest.mark.parametrize("suite", SUITES, ids=lambda suite: Path(suite.program.folders[0]).name)
def test_the_cases_show_every_rule_and_condition_both_ways(suite):
    variants = Variants(suite.program)
    coverage = measure(take_inventory(variants), suite.scope, [observe(prepare(it, variants)) for it in suite.cases])
    assert coverage.complete, coverage_text(coverage)
