"""The Language Server Protocol, as a face on `services.language`."""

from __future__ import annotations

import asyncio
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Protocol

from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from tariff_yaml import TariffError
from tariff_yaml.problems import Place, Problem
from tariff_yaml.source.folders import role_of

from .. import __version__
from ..services.language.hints import completions, hover
from ..services.language.symbols import Symbol
from ..services.language.workspace import Workspace
from ..suite.selection import rules_folder_of

# The pauses in typing, in seconds, before the quick check and before the one under every amendment.
_PAUSES = {False: 0.02, True: 0.7}
_KINDS = {
    "table": lsp.CompletionItemKind.Struct,
    "fact": lsp.CompletionItemKind.Field,
    "parameter": lsp.CompletionItemKind.Constant,
    "function": lsp.CompletionItemKind.Function,
    "keyword": lsp.CompletionItemKind.Keyword,
    "field": lsp.CompletionItemKind.Property,
    "choice": lsp.CompletionItemKind.EnumMember,
}


class _Asked(Protocol):
    text_document: lsp.TextDocumentIdentifier
    position: lsp.Position


class _Refused(JsonRpcException):
    CODE = lsp.LSPErrorCodes.RequestFailed


class Server(LanguageServer):
    """One Workspace for each rules folder that has a file open."""

    def __init__(self) -> None:
        super().__init__("tariff", __version__)
        self._workspaces: dict[Path, Workspace] = {}
        self._checks: dict[Workspace, asyncio.Task[None]] = {}
        self._marked: dict[Workspace, set[str]] = defaultdict(set)

    def rules_of(self, uri: str) -> Workspace | None:
        """None for YAML that is no part of any rules, which an editor may send as well."""
        path = _path(uri)
        if not uri.startswith("file:") or path.suffix.lower() not in (".yaml", ".yml"):
            return None
        folder = rules_folder_of(path).resolve()
        if not path.is_relative_to(folder) and role_of(path.name) != "cases":
            return None
        return self._workspaces.setdefault(folder, Workspace(folder))

    def changed(self, uri: str, closed: bool = False) -> None:
        own = self.rules_of(uri)
        for rules in self._workspaces.values():
            layers = rules.program.folders if rules.program else ()
            if rules is own or any(map(_path(uri).is_relative_to, layers)):
                rules.edit(_path(uri), None if closed else self.workspace.get_text_document(uri).source)
                if waiting := self._checks.get(rules):
                    waiting.cancel()
                self._checks[rules] = asyncio.create_task(self._check(rules))

    def position(self, asked: _Asked) -> tuple[Path, int, int]:
        at = self.workspace.get_text_document(asked.text_document.uri).position_from_client_units(asked.position)
        return _path(asked.text_document.uri), at.line + 1, at.character + 1

    def symbol(self, asked: _Asked) -> tuple[Workspace, Symbol] | None:
        rules = self.rules_of(asked.text_document.uri)
        symbol = rules.symbol_at(*self.position(asked)) if rules else None
        return (rules, symbol) if rules and symbol else None

    def location(self, place: Place) -> lsp.Location:
        """The protocol counts from 0, and in the client's units, which are usually UTF-16."""
        path = Path(place.file).resolve()
        uri = next((it for it in self.workspace.text_documents if _path(it) == path), path.as_uri())
        first = max(place.column - 1, 0)
        last = max(first, min(first + place.width, len(place.excerpt))) if place.column else len(place.excerpt)
        units = self.workspace.position_codec.client_num_units
        start, end = (lsp.Position(max(place.line - 1, 0), units(place.excerpt[:it])) for it in (first, last))
        return lsp.Location(uri, lsp.Range(start, end))

    async def _check(self, rules: Workspace) -> None:
        for every_amendment, pause in _PAUSES.items():
            await asyncio.sleep(pause)
            errors, warnings, _ = rules.diagnose(every_amendment)
            found: dict[str, list[lsp.Diagnostic]] = {uri: [] for uri in self._marked[rules]}
            found |= {self.location(Place(str(path))).uri: [] for path in rules.unsaved}
            for problem in (*errors, *warnings):
                at = self.location(problem.place or Place(str(next(iter(rules.unsaved), rules.folder))))
                found.setdefault(at.uri, []).append(_diagnostic(problem, at.range, problem in errors))
            self._marked[rules] = {uri for uri, diagnostics in found.items() if diagnostics}
            for uri, diagnostics in found.items():
                self.text_document_publish_diagnostics(lsp.PublishDiagnosticsParams(uri, diagnostics))


def _path(uri: str) -> Path:
    return Path(to_fs_path(uri) or uri).resolve()


def _diagnostic(problem: Problem, range: lsp.Range, error: bool) -> lsp.Diagnostic:
    severity = lsp.DiagnosticSeverity.Error if error else lsp.DiagnosticSeverity.Warning
    return lsp.Diagnostic(range, f"{problem.message}\n{problem.hint}".strip(), severity, source="tariff")


def _plain(text: str) -> lsp.MarkupContent:
    return lsp.MarkupContent(lsp.MarkupKind.PlainText, text)


def _locations(symbols: Iterable[Symbol]) -> list[lsp.Location]:
    return [server.location(it.place) for it in symbols]


server = Server()


@server.feature(lsp.TEXT_DOCUMENT_DID_OPEN)
@server.feature(lsp.TEXT_DOCUMENT_DID_CHANGE)
@server.feature(lsp.TEXT_DOCUMENT_DID_SAVE)
def _changed(event: Any) -> None:
    server.changed(event.text_document.uri)


@server.feature(lsp.TEXT_DOCUMENT_DID_CLOSE)
def _closed(event: lsp.DidCloseTextDocumentParams) -> None:
    server.changed(event.text_document.uri, closed=True)


@server.feature(lsp.TEXT_DOCUMENT_COMPLETION)
def _complete(asked: lsp.CompletionParams) -> list[lsp.CompletionItem]:
    rules = server.rules_of(asked.text_document.uri)
    return [
        lsp.CompletionItem(
            it.name,
            kind=_KINDS.get(it.kind, lsp.CompletionItemKind.Variable),
            detail=it.detail,
            documentation=_plain(it.documentation),
        )
        for it in (completions(rules, *server.position(asked)) if rules else ())
    ]


@server.feature(lsp.TEXT_DOCUMENT_HOVER)
def _hover(asked: lsp.HoverParams) -> lsp.Hover | None:
    if (found := server.symbol(asked)) and (hint := hover(*found)):
        text = f"{hint.name} ({hint.kind}): {hint.detail}\n\n{hint.documentation}".strip(": \n")
        return lsp.Hover(_plain(text), server.location(found[1].place).range)
    return None


@server.feature(lsp.TEXT_DOCUMENT_DEFINITION)
def _definition(asked: lsp.DefinitionParams) -> list[lsp.Location]:
    return _locations(found[0].definitions(found[1])) if (found := server.symbol(asked)) else []


@server.feature(lsp.TEXT_DOCUMENT_REFERENCES)
def _references(asked: lsp.ReferenceParams) -> list[lsp.Location]:
    symbols = found[0].references(found[1]) if (found := server.symbol(asked)) else []
    return _locations(it for it in symbols if asked.context.include_declaration or not it.defines)


@server.feature(lsp.TEXT_DOCUMENT_PREPARE_RENAME)
def _renameable(asked: lsp.PrepareRenameParams) -> lsp.Range | None:
    found = server.symbol(asked)
    return server.location(found[1].place).range if found and found[0].references(found[1]) else None


@server.feature(lsp.TEXT_DOCUMENT_RENAME)
def _rename(asked: lsp.RenameParams) -> lsp.WorkspaceEdit | None:
    if not (found := server.symbol(asked)):
        return None
    try:
        places = _locations(found[0].rename(found[1], asked.new_name))
    except TariffError as error:
        raise _Refused(str(error)) from None
    edits: dict[str, list[lsp.TextEdit]] = defaultdict(list)
    for place in places:
        edits[place.uri].append(lsp.TextEdit(place.range, asked.new_name))
    return lsp.WorkspaceEdit(dict(edits))
