"""`tariff lsp` in a process of its own, driven by pygls's client."""

import asyncio
import shutil
from pathlib import Path

import pytest
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pygls.lsp.client import LanguageClient
from pygls.uris import to_fs_path
from small_market import command

RULES = """\
rule_set: fees
tables:
  plants:
    keys: [plant]
    facts:
      size: {type: MW, label: size of the plant}
      fuel: {type: [gas, oil]}
parameters:
  rate: {value: 5 $/MW, cite: §2}
determinations:
  fee: {label: "😀 the rate times size", for_each: plants, cite: §1, is: size * rate}
  large:
    for_each: plants
    cite: §3
    finding_only: yes
    is: >
      fuel is gas and
      size > 10 MW
"""
CASES = "- case: the size\n  given: {plants: {plant: size, size: 2}}\n  expect: {fee: 10}\n"


class Editor(LanguageClient):
    def __init__(self, path):
        super().__init__("editor", "1")
        self.document, self.text, self.version = lsp.TextDocumentIdentifier(path.as_uri()), path.read_text("utf-8"), 1
        self.published = asyncio.Queue()
        self.feature(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda it: self.published.put_nowait(it))

    def at(self, words, offset=0):
        lines = self.text[: self.text.index(words) + offset].split("\n")
        return {
            "text_document": self.document,
            "position": lsp.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2),
        }

    async def type(self, old, new):
        self.text, self.version = self.text.replace(old, new), self.version + 1
        document = lsp.VersionedTextDocumentIdentifier(self.version, self.document.uri)
        while not self.published.empty():
            self.published.get_nowait()
        change = lsp.TextDocumentContentChangeWholeDocument(self.text)
        self.text_document_did_change(lsp.DidChangeTextDocumentParams(document, [change]))
        await self.published.get()
        return (await self.published.get()).diagnostics

    async def offered(self, words):
        found = await self.text_document_completion_async(lsp.CompletionParams(**self.at(words, len(words))))
        return {it.label for it in found}


@pytest.fixture
def editing(tmp_path):
    (tmp_path / "tariff.yaml").write_text("format: 1\n")
    (tmp_path / "fees.yaml").write_text(RULES, encoding="utf-8")
    (tmp_path / "fees.cases.yaml").write_text(CASES)

    async def session(steps):
        editor = Editor(tmp_path / "fees.yaml")
        await editor.start_io(*command("lsp"))
        try:
            await editor.initialize_async(lsp.InitializeParams(lsp.ClientCapabilities(), root_uri=tmp_path.as_uri()))
            editor.initialized(lsp.InitializedParams())
            item = lsp.TextDocumentItem(editor.document.uri, "yaml", 1, editor.text)
            editor.text_document_did_open(lsp.DidOpenTextDocumentParams(item))
            assert not (await editor.published.get()).diagnostics
            await asyncio.wait_for(steps(editor), 100)
        finally:
            await editor.shutdown_async(None)
            editor.exit(None)
            await editor.stop()

    return lambda steps: asyncio.run(session(steps))


def test_a_mistake_is_marked_as_check_words_it_and_completion_still_works(editing, tariff, tmp_path):
    async def steps(editor):
        (problem,) = await editor.type("size * rate", "size * rte")
        assert problem.range.start == editor.at("rte")["position"]
        assert problem.message == "nothing is named rte\nDid you mean rate?"
        copy = shutil.copytree(tmp_path, tmp_path / ".copy")
        (copy / "fees.yaml").write_text(editor.text, encoding="utf-8")
        assert all(line in tariff("check", copy).err for line in problem.message.split("\n"))
        assert await editor.offered("size * r") >= {"rate", "size", "round", "sum"}
        assert await editor.offered("for_each: pl") == {"plants"}
        assert await editor.offered("fuel is g") == {"gas", "oil"}
        assert await editor.offered("plants\n    ci") >= {"cite", "says", "finding"}
        assert not await editor.type("size * rte", "size * rate")

    editing(steps)


def test_hover_definition_references_and_rename_reach_inside_formulas(editing, tariff, tmp_path):
    async def steps(editor):
        told = await editor.text_document_hover_async(lsp.HoverParams(**editor.at("rate}")))
        assert told.contents.value == "rate (parameter): $5/MW\n\n§2"
        (home,) = await editor.text_document_definition_async(lsp.DefinitionParams(**editor.at("size > 10")))
        assert home.range.start == editor.at("size: {")["position"]
        asked = lsp.ReferenceParams(context=lsp.ReferenceContext(False), **editor.at("size: {"))
        assert len(await editor.text_document_references_async(asked)) == 3
        for bad in ("rate", "two words", "over"):
            with pytest.raises(JsonRpcException):
                await editor.text_document_rename_async(lsp.RenameParams(new_name=bad, **editor.at("size > 10")))
        edit = await editor.text_document_rename_async(lsp.RenameParams(new_name="rating", **editor.at("size > 10")))
        for uri, changes in edit.changes.items():
            lines = [line.encode("utf-16-le") for line in Path(to_fs_path(uri)).read_text("utf-8").split("\n")]
            for it in changes:
                start, end, line = it.range.start.character * 2, it.range.end.character * 2, it.range.start.line
                lines[line] = lines[line][:start] + it.new_text.encode("utf-16-le") + lines[line][end:]
            Path(to_fs_path(uri)).write_text("\n".join(line.decode("utf-16-le") for line in lines), "utf-8")

    editing(steps)
    expected = RULES.replace("size: {", "rating: {").replace("size *", "rating *").replace("size >", "rating >")
    assert (tmp_path / "fees.yaml").read_text("utf-8") == expected
    assert (tmp_path / "fees.cases.yaml").read_text() == CASES.replace("size: 2", "rating: 2")
    assert tariff("test", tmp_path).status == 0
