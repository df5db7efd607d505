"""tariff init"""

from __future__ import annotations

import os
import shlex
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path

from tariff_yaml.problems import Place, printable, refusal
from tariff_yaml.source.folders import root_of, short_path

SUMMARY = "Start a rules folder of your own: a copy of the shipped rules, an amendment to them, or a new tariff."
EXAMPLE = """
tariff init my-rules
tariff init winter-cap --overlay
tariff init my-tariff --empty
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    kinds = parser.add_mutually_exclusive_group()
    kinds.add_argument("--overlay", action="store_true", help="an empty amendment instead of a copy")
    kinds.add_argument("--empty", action="store_true", help="a tariff of your own, with one rule and its case")


def run(arguments: Namespace) -> int:
    from ...output.atomic import atomic_folder
    from ...suite.scaffold import amendment_name, copied_rules, overlay, own_tariff

    folder: Path = arguments.folder
    if arguments.overlay:
        files = overlay(amendment := amendment_name(folder))
        made = f"an empty amendment, {amendment}, on top of the shipped rules"
        first = f"Write your rules in {folder / 'changes.yaml'}, then:"
    elif arguments.empty:
        files, made = own_tariff(), "a tariff of your own, with one rule and its case"
        first = f"Write your rules in {folder / 'rules.yaml'}, then:"
    else:
        files = copied_rules()
        made, first = "a copy of the shipped rules and their cases", "Edit them, then:"
    _require_room(folder, files)
    with atomic_folder(folder) as scratch:
        for name, text in files.items():
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).write_text(text, encoding="utf-8", newline="\n")
    named = shlex.quote(str(folder))
    steps = [f"  tariff check {named}", f"  tariff test {named}"]
    if arguments.empty:
        steps += [f"  tariff template charge --rules {named} --out FACTS", f"  tariff run FACTS --rules {named}"]
    else:
        steps.append(f"  tariff diff FACTS --against {named}")
    print(printable("\n".join([f"{folder} now holds {made}.", first, *steps])))
    return 0


def _require_room(folder: Path, names: Iterable[str]) -> None:
    """Hidden files, such as a new repository's, may be there already if they are not in the way."""
    place = Place(str(folder))
    present = sorted(it.name for it in folder.iterdir() if not it.name.startswith(".")) if folder.is_dir() else []
    if present := present or [name for name in names if os.path.lexists(folder / name)]:
        hint = "Name a new or empty folder. Nothing was changed."
        raise refusal(f"this folder already holds {present[0]}", place, hint)
    if root := root_of(folder):
        hint = "Its files would be read as part of those rules. Name a folder outside it."
        raise refusal(f"this is inside the rules folder {short_path(root)}", place, hint)
