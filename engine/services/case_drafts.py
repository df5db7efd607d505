"""A result proposed as a case, and the case as the user confirms it."""

from __future__ import annotations

import re
from dataclasses import dataclass

from tariff_yaml.model.program import Program
from tariff_yaml.problems import refusal

from ..explain.tracing import Trace
from ..suite.cases import parse_cases
from ..suite.minimal_case import minimal_case
from ..suite.writing import run_case_text, yaml_scalar


@dataclass(frozen=True)
class Proposal:
    """`value` is the engine's own answer, as the case spells it."""

    text: str
    title: str
    value: str


def propose(trace: Trace) -> Proposal:
    text = minimal_case(trace).text
    return Proposal(text, parse_cases(text, "the case").cases[0].title, _expected(text, trace.root.name))


def confirmed(text: str, name: str, title: str, expected: str, program: Program) -> str:
    """The proposed case with the user's title and value. It may fail, but it must be able to run."""
    title, expected = " ".join(title.split()), " ".join(expected.split())
    if not (title and expected):
        raise refusal("a case needs a title and an expected value")
    if expected != _expected(text, name):
        # The rule that gave the engine's value says nothing of another.
        text = re.sub(
            rf"(?<=[{{ ]){re.escape(name)}: .*\}}\n\Z", lambda _: f"{name}: {yaml_scalar(expected)}}}\n", text
        )
    rest = text.partition("\n")[2]
    text = f"- case: {yaml_scalar(title)}\n{rest}"
    if problems := run_case_text(program, text).problems:
        raise refusal(problems[0].message, hint=problems[0].hint)
    return text


def _expected(text: str, name: str) -> str:
    cases = parse_cases(text, "the case").cases
    if len(cases) != 1 or len(cases[0].expect) != 1 or name not in cases[0].expect[0]:
        raise refusal(f"this is not one case that expects {name}")
    written = cases[0].expect[0][name]
    return str(written.get("value", "") if isinstance(written, dict) else written)
