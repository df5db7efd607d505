"""A Program compiled again with each of its amendments switched the other way."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from . import compile_files
from .cache import cached
from .declarations.amendments import single_switches
from .model.program import Program
from .problems import Problem, TariffError


class Switched(NamedTuple):
    programs: list[Program]
    problems: list[Problem]


def switches(program: Program, on: Collection[str]) -> tuple[list[str], list[str]]:
    """The --with and --without that leave just these amendments on."""
    defaults = {name for name, it in program.amendments.items() if it.on_by_default}
    return sorted({*on} - defaults), sorted(defaults - {*on})


def with_laws(program: Program) -> Program:
    """The Program with its laws, which are otherwise left uncompiled so that they cost a run nothing."""
    if program.laws or not program.law_names:
        return program
    return compile_files(program.files, program.folders, *switches(program, program.amendments_on), laws=True)


def including(program: Program, names: Collection[str]) -> Program:
    """The Program in which any law or check among these names can be evaluated and explained."""
    names = [name for name in names if name not in program.determinations]
    return (program if program.law_names.isdisjoint(names) else with_laws(program)).including(names)


def each_amendment_switched(program: Program) -> Switched:
    """The Program under each single switch. They are cached together, because they share most of their parts."""
    return cached((program.files, program.folders, "each switched"), Switched, lambda: compile_switched(program))


def compile_switched(program: Program, only: Collection[str] | None = None) -> Switched:
    """The Program under each single switch, without the cache on disk. `only` names the amendments to switch."""
    from .compiler import compile_program

    programs: list[Program] = []
    problems: dict[Problem, Problem] = {}
    for name, (on, off) in single_switches(program.amendments).items():
        if only is not None and name not in only:
            continue
        try:
            programs.append(compile_program(program.files, program.folders, on, off, laws=True))
        except TariffError as error:
            switch = f"--with {name}" if name in on else f"--without {name}"
            for problem in error.problems:
                problems.setdefault(problem, replace(problem, message=f"{problem.message} (under {switch})"))
    return Switched(programs, list(problems.values()))
