"""tariff open"""

from __future__ import annotations

import threading
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from pathlib import Path

from tariff_yaml.source.folders import root_of

from ..destination import print_note
from ..fact_options import add_fact_arguments, read_options
from ..options import add_defaults_argument, add_rule_arguments, add_sources_argument

SUMMARY = "Open the workbench in a browser: bring files, review the results, and edit the rules."
EXAMPLE = """
tariff open
tariff open facts/ --rules my-rules
tariff open facts/ --port 8000 --no-browser
"""

_FOLDER = "tariff-work"


def add_arguments(parser: ArgumentParser) -> None:
    add_fact_arguments(parser, required=False)
    parser.add_argument("--port", type=_port, metavar="N", help="the port to listen on; 0 takes any that is free")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument(
        "--folder", type=Path, metavar="DIR", help=f"where dropped files and an overlay are kept (default: {_FOLDER})"
    )
    add_defaults_argument(parser)
    add_sources_argument(parser)
    add_rule_arguments(parser)


def run(arguments: Namespace) -> int:
    import webbrowser

    from ...workbench.assets import editor_modules
    from ...workbench.desk import Desk, Settings
    from ...workbench.serving import Workbench

    # Within a rules folder, only a hidden folder is not read as rules.
    folder = arguments.folder or Path(f".{_FOLDER}" if root_of(Path.cwd()) else _FOLDER)
    facts = [Path(path) for path in arguments.facts]
    rules = arguments.rules, arguments.with_, arguments.without
    reading = read_options(arguments)
    desk = Desk(Settings(folder, facts, *rules, reading, arguments.sources, defaults=not arguments.no_defaults))
    if arguments.with_ or arguments.without:
        desk.rules.saved()  # A mistyped amendment is refused here, where it was typed.
    workbench = Workbench(desk, arguments.port)
    print(workbench.address, flush=True)
    if desk.drafts.own and not arguments.rules:
        print_note(f"note: using your overlay, {desk.drafts.own}.")
    if not editor_modules():
        print_note("warning: CodeMirror could not be fetched when tariff was installed, so the editor is a plain one.")
    print_note(f"The workbench is at that address, and keeps its files in {folder}. Press Ctrl-C to stop it.")
    if not arguments.no_browser:
        threading.Thread(target=webbrowser.open, args=(workbench.address,), daemon=True).start()
    with suppress(KeyboardInterrupt):
        workbench.serve()
    return 0


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 6 and int(text) < 65536):
        raise ArgumentTypeError("write a number from 0 to 65535")
    return int(text)
