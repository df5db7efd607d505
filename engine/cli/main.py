"""The `tariff` command."""

from __future__ import annotations

import argparse
import atexit
import gc
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from textwrap import dedent, indent

from tariff_yaml.problems import TariffError, did_you_mean, refusal

from .streams import prepare_streams

COMMANDS = (
    "demo",
    "open",
    "run",
    "explain",
    "list",
    "template",
    "diff",
    "reconcile",
    "replay",
    "init",
    "check",
    "test",
    "docs",
    "sources",
    "lsp",
)
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    if argv is None:
        _prepare_process()
    try:
        status = _dispatch(arguments)
        sys.stdout.flush()
        return status
    except TariffError as error:
        print(error, file=sys.stderr)
        if len(error.problems) > 1:
            print(f"\n{len(error.problems)} problems.", file=sys.stderr)
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return _INTERRUPTED
    except OSError as error:
        print(refusal(f"{error.filename or 'standard output'}: {error.strerror or error}"), file=sys.stderr)
        if argv is None and not error.filename:
            _abandon_output()
    except MemoryError:
        print("There is not enough memory for this. Use --only, or fewer facts at a time.", file=sys.stderr)
    return 2


def _prepare_process() -> None:
    prepare_streams()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # A kill cleans up as Ctrl-C does.
    # Nearly all that a command builds lasts until it ends, so looking for garbage often, or at the end, finds little.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)


def _abandon_output() -> None:
    """Keep the interpreter from failing again as it flushes on the way out."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _dispatch(arguments: list[str]) -> int:
    first = arguments[0] if arguments else "--help"
    if first in COMMANDS:
        # Intermixed, so that `run a --only x b` reads both folders.
        command = import_module(f".commands.{first}", __package__)
        parser = argparse.ArgumentParser(prog=f"tariff {first}")
        _describe(parser, first)
        status: int = command.run(parser.parse_intermixed_args(arguments[1:]))
        return status
    if not first.startswith("-"):
        raise refusal(f"there is no command named {first}", hint=did_you_mean(first, COMMANDS, "See tariff --help."))
    parser = full_parser()
    options = parser.parse_args(arguments or ["--help"])
    if options.completion:
        import shtab

        print(shtab.complete(parser, options.completion))
    elif options.version:
        from .. import __version__

        print(f"tariff {__version__}")
    else:
        parser.error("name a command first")
    return 0


def full_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tariff",
        description="Exact, explained determinations under an electricity market tariff.",
        epilog="Start with `tariff demo`. Each command's --help has an example.",
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    parser.add_argument("--completion", choices=["bash", "zsh", "tcsh"], help="print a completion script for a shell")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name in COMMANDS:
        _describe(commands.add_parser(name, help=import_module(f".commands.{name}", __package__).SUMMARY), name)
    return parser


class _Help(argparse.HelpFormatter):
    """Wraps prose to the terminal, and leaves the examples as they are."""

    def _fill_text(self, text: str, width: int, indent: str) -> str:
        return text if text.startswith("example") else super()._fill_text(text, width, indent)


def _describe(parser: argparse.ArgumentParser, name: str) -> None:
    command = import_module(f".commands.{name}", __package__)
    parser.description, parser.formatter_class, parser.allow_abbrev = command.SUMMARY, _Help, False
    parser.epilog = "example:\n" + indent(dedent(command.EXAMPLE).strip("\n"), "  ")
    command.add_arguments(parser)
