"""Writing small files of facts, and looking at what was read from them."""

from datetime import datetime
from textwrap import dedent

import pytest

from tariff_engine.facts.load import load_facts
from tariff_engine.facts.options import ReadOptions
from tariff_engine.facts.store.tables import from_stored
from tariff_engine.model.formatting import record_value
from tariff_yaml import TariffError, load_rules


class Folder:
    def __init__(self, path, program=None):
        self.path, self.program = path, program or load_rules()

    def write(self, name, content):
        data = dedent(content).lstrip("\n").encode() if isinstance(content, str) else content
        (self.path / name).write_bytes(data)
        return self.path / name

    def load(self, **options):
        return load_facts(self.program, [self.path], ReadOptions(**options))

    def rows(self, name, content, **options):
        """The rows of the only table, once this file is written."""
        self.write(name, content)
        return self.rows_of(self.load(**options))

    def rows_of(self, facts, table=None):
        """Sorted by key, with values as records show them: numbers as text, instants with their Eastern offset."""
        (name,) = [table] if table else facts.tables
        listed, keys = facts.tables[name], self.program.tables[name].keys
        types = {key.name: key.type for key in keys} | {c: self.program.columns(name)[c] for c in listed.columns}
        frame = listed.scan().select(list(types)).sort([key.name for key in keys]).collect()
        return [tuple(map(_shown, row, types.values())) for row in frame.iter_rows()]

    def refusal(self, name, content, **options):
        self.write(name, content)
        with pytest.raises(TariffError) as caught:
            self.load(**options)
        return str(caught.value).replace(f"{self.path}/", "")


def _shown(stored, type):
    text = None if stored is None else record_value(from_stored(stored, type), type)
    return f"{text[:10]} {text[11:16]}{text[19:22]}" if isinstance(stored, datetime) else text
