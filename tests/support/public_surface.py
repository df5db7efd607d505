"""Everything that a program may rely on, a line each. Run with a release installed to write that release's list."""

import dataclasses
import enum
import inspect
from argparse import ArgumentParser
from importlib import import_module

import tariff_engine
from tariff_engine.cli.main import COMMANDS


def surface():
    return sorted({*_api(), *_flags(), *_rules()})


def _api():
    for name in tariff_engine.__all__:
        found = getattr(tariff_engine, name)
        yield f"api {name}"
        if name in ("Program", "Facts"):  # Their insides are internal.
            continue
        if inspect.isfunction(found) or name in ("Session", "ReadOptions", "Change", "Result"):
            yield from _parameters(name, found)
        if isinstance(found, enum.EnumType):
            yield from (f"api {name}.{it.name} = {it.value}" for it in found)
        elif inspect.isclass(found):
            fields = [it.name for it in dataclasses.fields(found)] if dataclasses.is_dataclass(found) else []
            yield from (f"api {name}.{it}" for it in (*vars(found), *fields) if not it.startswith("_"))
            for method, function in vars(found).items():
                if inspect.isfunction(function) and not method.startswith("_"):
                    yield from _parameters(f"{name}.{method}", function)


def _parameters(name, function):
    parameters = list(inspect.signature(function).parameters.values())
    yield f"api {name} requires {[it.name for it in parameters if it.default is it.empty]}"
    for position, it in enumerate(parameters):
        yield f"api {name}({it.name}) {'by name' if it.kind >= it.KEYWORD_ONLY else position}"


def _flags():
    for command in COMMANDS:
        import_module(f"tariff_engine.cli.commands.{command}").add_arguments(parser := ArgumentParser())
        for action in parser._actions:
            for flag in action.option_strings or [action.metavar]:
                yield f"flag {command} {flag}"
                yield from (f"flag {command} {flag} {choice}" for choice in action.choices or ())


def _rules():
    amendments = tariff_engine.load_rules().amendments
    for name, amendment in amendments.items():
        yield f"amendment {name} {'on' if amendment.on_by_default else 'off'}"
        program = tariff_engine.load_rules(with_=[name, *amendment.requires])
        yield from (f"parameter {it}" for it in program.parameters)
        for table in program.tables.values():
            yield f"table {table.name} {' '.join(table.key_names)}"
            # A fact may become a determination, since a file may give either.
            working = {it.name for it in program.determinations.values() if it.working and it.table == table.name}
            columns = program.columns(table.name)
            yield from (f"{'step' if it in working else 'column'} {table.name}.{it} {columns[it]}" for it in columns)
        yield from (f"reported {it.name}" for it in program.determinations.values() if not it.working)


if __name__ == "__main__":
    print(*(line for line in surface() if not line.startswith("step ")), sep="\n")
