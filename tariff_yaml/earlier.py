"""Reusing a compilation of the same files under other amendments. `tariff check` tries every one, and most of the
determinations come out the same each time.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from .expressions import Source
from .names import Names
from .program import Determination
from .sheets import listed


@dataclass(frozen=True)
class Earlier:
    names: Names
    determinations: Mapping[str, Determination]

    def unchanged(self, name: str, names: Names) -> Determination | None:
        """The earlier determination, if its rules and every name in them mean what they did."""
        found = self.determinations.get(name)
        if found is None or _written(name, names) != _written(name, self.names):
            return None
        rules = [rule.fields for rule in names.outline.rules[name].values()]
        text = " ".join(formula for rule in rules for formula in (*listed(rule.get("when")), rule["then"]))
        words = {*re.findall(r"\w+", text), *(column for _, column in found.reads)}
        if any(_meaning(word, names) != _meaning(word, self.names) for word in words):
            return None
        for used in sorted(found.uses):
            now, then = names.type_of(used, Source(found.place, used)), self.names.types[used]
            if (now, str(now)) != (then, str(then)):
                return None
        same_rows = all(table.combinations == self.names.tables[it].combinations for it, table in names.tables.items())
        return found if same_rows else None


def _written(name: str, names: Names) -> list[object]:
    entries = [names.outline.determinations[name], *names.outline.rules[name].values()]
    return [(entry.name, entry.name.place) for entry in entries]


def _meaning(word: str, names: Names) -> tuple[object, ...]:
    definition = names.outline.parameters.get(word) or names.outline.spans.get(word)
    return definition and definition.name.place, names.homes.get(word)
