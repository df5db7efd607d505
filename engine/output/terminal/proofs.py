"""What the prover found, in words."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator

from tariff_yaml.model.program import Program, Rule
from tariff_yaml.problems import Place, Problem, printable
from tariff_yaml.variants import switches

from ...explain.terms import filled_in, one_line
from ...model.formatting import counted, listed, show_cell
from ...prove.examples import Example
from ...prove.flaws import Conflict, Deciding, Gap, Question, ZeroDivisor
from ...prove.prover import DeadRule, Proofs, Undecided
from ...suite.small_facts import evaluator_of


def proofs_text(proofs: Proofs, first: Program) -> str:
    """`first` is the Program that was asked for. A flaw of another says which switches bring it on."""
    found = [(_place(example.question), _flaw(example, first)) for example in proofs.examples]
    found += [(dead.rule.place, _dead(dead)) for dead in proofs.dead]
    parts = [text for _, text in sorted(found, key=lambda it: (it[0].file, it[0].line))]
    parts += [_undecided(undecided, first) for undecided in proofs.undecided]
    if names := proofs.unfinished:
        parts.append(f"undecided: the time ran out before {listed(names)} could be proved\nRaise --time-limit.")
    return printable("\n\n".join([*parts, _summary(proofs)]))


def _flaw(example: Example, first: Program) -> str:
    question = example.question
    message = _claim(question, "") + _under(example.program, first)
    lines = [str(Problem(message, _place(question))), *_evidence(example)]
    if example.given:
        them = "it" if len(example.given) == 1 else "them"
        lines.append(
            f"The case gives {listed(example.given, None)} directly. No facts were found that lead to {them}, "
            "and there may be none."
        )
    lines.append("This case was run and shows it. Change what it expects to what the tariff says:")
    return "\n".join([*lines, "", textwrap.indent(example.case(_title(question)), "    ").rstrip()])


def _evidence(example: Example) -> Iterator[str]:
    question, evaluator, at = example.question, evaluator_of(example.program, example.small_facts), example.at
    match question:
        case Conflict():
            for rule in question.rules:
                yield f"  {_named(rule)} gives {show_cell(evaluator.read(rule.then, at), question.determination.type)}"
            yield "Say which is the exception with `overrides`, or narrow a `when` so that only one applies."
        case Gap():
            for rule in question.rules:
                failed = evaluator.failed_condition(rule, at)
                yield f"  {_named(rule)} does not apply: ✗ {filled_in(evaluator, failed, at)}"
            yield "Add a rule for this, or say under `gap` why it is intended that none applies."
        case ZeroDivisor():
            yield f"  {_named(question.rules[0])} is an error when {_divisor(question)} is 0"
            yield "Say what holds then, with a rule of its own or an `if`."


def _dead(dead: DeadRule) -> str:
    start = f'the rule "{dead.rule.name}" of {dead.determination.name} can never'
    if dead.overridden_by:
        others = listed(map(_named, dead.overridden_by), None, "or")
        hint = (
            f"Whenever it applies, {others} applies too and overrides it.\nNarrow the exception, or remove this rule."
        )
        return str(Problem(f"{start} decide", dead.rule.place, hint))
    conditions = [f"  {one_line(it.source.text)} (line {it.source.place.line})" for it in dead.impossible]
    heading = "These cannot hold together:" if conditions[1:] else "This cannot hold, whatever the facts:"
    hint = "\n".join([heading, *conditions, "Correct the condition, or remove the rule."])
    return str(Problem(f"{start} apply", dead.rule.place, hint))


def _undecided(undecided: Undecided, first: Program) -> str:
    message = f"undecided: {_claim(undecided.question, 'whether ')}{_under(undecided.program, first)}"
    return str(Problem(message, _place(undecided.question), undecided.why))


def _claim(question: Question, opening: str) -> str:
    name, rules = question.determination.name, listed((f'"{rule.name}"' for rule in question.rules), None)
    match question:
        case Conflict():
            return f"{opening}the rules {rules} of {name} can both apply and disagree, which is a conflict"
        case Gap():
            return f"{opening}{name} has a gap, where no rule applies"
        case ZeroDivisor():
            return f"{opening}{name} can divide by zero"
        case Deciding():
            return f"{opening}the rule {rules} of {name} can ever decide"


def _title(question: Question) -> str:
    name = question.determination.name
    if isinstance(question, ZeroDivisor):
        return f"{name} when {_divisor(question)} is 0"
    rules = listed((rule.name for rule in question.rules), None)
    return f"{name} when no rule applies" if isinstance(question, Gap) else f"{name} when {rules} both apply"


def _summary(proofs: Proofs) -> str:
    kinds = [type(example.question) for example in proofs.examples]
    counts = (
        (kinds.count(Conflict), "conflict", "conflicts"),
        (kinds.count(Gap), "gap", "gaps"),
        (len(proofs.dead), "rule that can never decide", "rules that can never decide"),
        (kinds.count(ZeroDivisor), "division by zero", "divisions by zero"),
    )
    found = listed((f"{count} {one if count == 1 else many}" for count, one, many in counts if count), None)
    if proofs.unfinished:
        return (
            f"Found {found or 'nothing wrong'}, but left {counted(len(proofs.unfinished), 'determination')} unproved."
        )
    if undecided := len(proofs.undecided):
        return f"Found {found or 'nothing wrong'}, but could not decide {undecided} question{'s' * (undecided > 1)}."
    if found:
        return f"Found {found}."
    return "Proved clean: no conflict, undeclared gap or division by zero on any facts, and no rule found to be dead."


def _place(question: Question) -> Place:
    if isinstance(question, ZeroDivisor):
        return question.division.source.place
    return question.determination.place if isinstance(question, Gap) else question.rules[0].place


def _divisor(question: ZeroDivisor) -> str:
    return one_line(question.division.operands[1].source.text)


def _under(program: Program, first: Program) -> str:
    on, off = switches(program, program.amendments_on)
    flags = [*(f"--with {name}" for name in on), *(f"--without {name}" for name in off)]
    return "" if program is first else f" (under {' '.join(flags) or 'the default amendments'})"


def _named(rule: Rule) -> str:
    return f'"{rule.name}" ({rule.place.file}:{rule.place.line})'
