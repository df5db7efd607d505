"""Each case of the shipped rules and of the examples, as a test of its own on each evaluator."""

from pathlib import Path

import pytest

from tariff_engine.output.terminal.suite import failure_text
from tariff_engine.suite.running import run_case
from tariff_engine.suite.selection import select
from tariff_engine.suite.trials import Variants

ROOT = Path(__file__).parents[1]


def every_case():
    for suite in select([ROOT / "rules", ROOT / "examples"]):
        variants = Variants(suite.program)
        for case in suite.cases:
            file = Path(case.place.file).resolve().relative_to(ROOT).as_posix().removesuffix(".cases.yaml")
            yield pytest.param(case, variants, id=f"{file}: {case.title}")


@pytest.mark.parametrize(("case", "variants"), list(every_case()))
def test_case(case, variants, engine):
    verdict = run_case(case, variants, [engine])
    if not verdict.passed:
        pytest.fail(failure_text(verdict), pytrace=False)
