"""tariff lsp"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

SUMMARY = "Serve an editor with errors, completion, definitions and renaming, over standard input and output."
EXAMPLE = """
tariff lsp
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="the only way that it talks; some editors pass this")


def run(arguments: Namespace) -> int:
    from ...lsp.server import server

    server.start_io()
    return 0
