"""tariff explain --set, --flip and --save-case"""

from __future__ import annotations

import json
import shutil
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_yaml.problems import printable, refusal

if TYPE_CHECKING:
    from ..explain.subject import Subject
    from ..explain.tracing import Trace


def add_what_if_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="FACT=VALUE",
        help="show the result before and after changing a fact; may be repeated",
    )
    parser.add_argument(
        "--flip", action="store_true", help="find the nearest change to each fact that reverses a yes/no"
    )
    parser.add_argument(
        "--save-case", type=Path, metavar="FILE", help="add the result to a cases file, as a minimal case"
    )


def wants_what_if(arguments: Namespace) -> bool:
    return bool(arguments.set or arguments.flip or arguments.save_case)


def report_what_if(arguments: Namespace, subject: Subject) -> int:
    """--set comes first, so that --flip and --save-case work on the changed facts."""
    from ..explain.flip import flips
    from ..explain.what_if import trace_of, what_if
    from ..output.terminal.explanation import explanation_text
    from ..output.terminal.what_if import flips_record, flips_text, what_if_record, what_if_text

    if arguments.no_defaults and arguments.save_case:
        raise refusal("a case is always run with the defaults", hint="Leave out --no-defaults or --save-case.")
    changed = what_if(subject, arguments.set) if arguments.set else None
    trace = changed.after if changed else trace_of(subject)
    reversals = flips(trace) if arguments.flip else None
    saved = _save_case(trace, arguments.save_case) if arguments.save_case else ""
    tree = partial(replace(subject, evaluator=trace).tree, arguments.depth)
    if arguments.format == "json":
        record = tree().to_dict() | (what_if_record(changed) if changed else {})
        print(json.dumps(record | (flips_record(trace, reversals) if reversals else {}), indent=2, ensure_ascii=False))
    else:
        width = shutil.get_terminal_size((120, 24)).columns
        parts = [what_if_text(changed)] if changed else []
        if changed or not reversals or arguments.depth:
            parts.append(
                explanation_text(tree(brief=not arguments.depth), arguments.depth, width, arguments.all_readings)
            )
        print("\n\n".join([*parts, *([flips_text(trace, reversals)] if reversals else [])]))
    if saved:
        print(printable(saved), file=sys.stdout if arguments.format == "text" else sys.stderr)
    return 0


def _save_case(trace: Trace, path: Path) -> str:
    """Returns what to tell the user."""
    from ..output.atomic import atomic_file
    from ..suite.minimal_case import minimal_case
    from ..suite.minimal_case_file import with_case

    case = minimal_case(trace)
    with atomic_file(path, [*trace.listing.facts.files, *(file.path for file in trace.program.files)]) as scratch:
        text = with_case(path, case.text, trace.program)
        scratch.write_bytes(path.read_bytes() if text is None else text.encode())
    if text is None:
        return f"\n{path} has this case already."
    lines = [
        f"\nAdded a case of {case.rows:,} row{'s' * (case.rows != 1)} to {path}.",
        "Its expected value is the engine's own: check it against the tariff text before you rely on it.",
    ]
    if not case.minimal:
        lines.append("It is large, so some of its cells may be spare.")
    if not path.name.endswith(".cases.yaml"):
        lines.append("To keep it in a rules folder, give it a name that ends in .cases.yaml.")
    return "\n".join(lines)
