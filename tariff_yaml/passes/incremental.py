"""Reusing a compilation of the same files under other amendments. `tariff check` tries every one, and most of the
determinations come out the same each time.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ..declarations.names import Names
from ..model.expressions import Source
from ..model.program import Determination
from ..source.rule_files import listed


@dataclass(frozen=True)
class PreviousBuild:
    names: Names
    determinations: Mapping[str, Determination]
    _words: dict[str, set[str]] = field(default_factory=dict)

    def reused_by(self, names: Names) -> Callable[[str], Determination | None]:
        """Finds the earlier determination, if its rules and every name in them mean what they did."""
        now, then = _meanings(names), _meanings(self.names)
        changed = {word for word in now.keys() | then.keys() if now.get(word) != then.get(word)}
        same_rows = all(table.combinations == self.names.tables[it].combinations for it, table in names.tables.items())

        def unchanged(name: str) -> Determination | None:
            found = self.determinations.get(name) if same_rows else None
            if found is None or _written(name, names) != _written(name, self.names) or changed & self._words_of(found):
                return None
            for used in sorted(found.uses):
                type, before = names.type_of(used, Source(found.place, used)), self.names.types[used]
                if type is not before and (type, str(type)) != (before, str(before)):
                    return None
            return found

        return unchanged

    def _words_of(self, found: Determination) -> set[str]:
        if found.name not in self._words:
            self._words[found.name] = {*words_in(found.name, self.names), *(column for _, column in found.reads)}
        return self._words[found.name]


def words_in(name: str, names: Names) -> list[str]:
    """The words of a determination's formulas."""
    rules = [rule.fields for rule in names.definitions.rules[name].values()]
    formulas = (formula for rule in rules for formula in (*listed(rule.get("when")), rule["then"]))
    return re.findall(r"\w+", " ".join(formulas))


def _written(name: str, names: Names) -> list[object]:
    entries = [names.definitions.determinations[name], *names.definitions.rules[name].values()]
    return [(entry.name, entry.name.place) for entry in entries]


def _meanings(names: Names) -> dict[str, tuple[object, object]]:
    places = {word: it.name.place for word, it in {**names.definitions.spans, **names.definitions.parameters}.items()}
    return {word: (places.get(word), names.homes.get(word)) for word in places.keys() | names.homes.keys()}
