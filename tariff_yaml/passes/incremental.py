"""Reusing an earlier compilation, after an edit or under other amendments. Most determinations come out the same."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from ..declarations.definitions import Entry
from ..declarations.names import Names
from ..model.expressions import Source
from ..model.program import Determination, Invariant
from ..model.values import Type
from ..source.documents import as_list
from ..source.rule_files import ParsedFile

# Sections whose entries reach a determination only through its own rules or a name in them, or never do.
_BY_NAME = {"determinations", "lookups", "parameters", "spans", "tables", "charts", "sections", "laws", "checks"}
_BY_NAME |= {"scales", "formulas"}
# What these say shows in the tables, in the choice of amendments or in the file's own determinations.
_COMPARED_ELSEWHERE = {"keys", "rows", "amendments", "extends", "amendment", "needs", "repeal"}
_COMPARED_ELSEWHERE |= {"format", "rule_set", "title", "source", "status", "in_force_from"}


@dataclass(frozen=True)
class Build:
    """A compilation that had no errors."""

    parsed_files: list[ParsedFile]
    names: Names
    determinations: Mapping[str, Determination]
    invariants: Mapping[str, Invariant]


class Reuse:
    """Finds what an earlier Build compiled, if its text and every name in it mean what they did."""

    def __init__(self, earlier: Build, names: Names, parsed_files: list[ParsedFile]) -> None:
        self.earlier, self._names = earlier, names
        now, then = _meanings(names), _meanings(earlier.names)
        self._changed = {word for word in now.keys() | then.keys() if now.get(word) != then.get(word)}
        same_settings = _settings(parsed_files) == _settings(earlier.parsed_files)
        self._possible = same_settings and _joins(names) == _joins(earlier.names)

    def determination(self, name: str) -> Determination | None:
        found = self.earlier.determinations.get(name) if self._possible else None
        if found is None or _written(name, self._names) != _written(name, self.earlier.names):
            return None
        amounts = as_list(self._names.definitions.determinations[name].fields.get("amounts"))
        return found if self._stands(found, words_in(name, self.earlier.names) + amounts) else None

    def invariant(self, entry: Entry) -> Invariant | None:
        found, then = self.earlier.invariants.get(entry.name), self.earlier.names.definitions
        if not (found and self._possible) or found.derived:
            return None
        written = then.laws.get(entry.name) or then.checks[entry.name]
        words = _words([*as_list(entry.fields.get("when")), entry.fields["always"]], self.earlier.names)
        same_file = written.parsed_file.file == entry.parsed_file.file
        return found if same_file and self._stands(found.determination, words) else None

    def _stands(self, found: Determination, words: Iterable[str]) -> bool:
        """Whether all that it names means what it did. Raises NotYetTyped if one of those must be compiled first."""
        needs = (name for need in found.needs for name in need)
        if self._changed.intersection(chain(words, needs, (name for _, name in found.reads))):
            return False
        if found.uses & self._names.failed:
            return False
        for used in sorted(found.uses):
            type, before = self._names.type_of(used, Source(found.place, used)), self.earlier.names.types[used]
            if type is not before and _in_full(type) != _in_full(before):
                return False
        return True


def words_in(name: str, names: Names) -> list[str]:
    """The words of a determination's formulas, and of the named formulas that they call."""
    rules = [rule.fields for rule in names.definitions.rules[name].values()]
    return _words((formula for rule in rules for formula in (*as_list(rule.get("when")), rule["then"])), names)


def _words(formulas: Iterable[str], names: Names) -> list[str]:
    words, called = [*_split(" ".join(formulas))], set[str]()
    for word in words:
        if word in names.definitions.formulas and word not in called:
            called.add(word)
            words += _split(names.definitions.formulas[word].fields["is"])
    return words


@lru_cache(maxsize=8192)
def _split(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(re.findall(r"\w+", text)))


def _written(name: str, names: Names) -> list[object]:
    definitions = names.definitions
    entries = [definitions.determinations[name], *definitions.rules[name].values(), *definitions.every_rule[name]]
    return [(entry.name, entry.parsed_file.file) for entry in entries]


def _settings(parsed_files: Iterable[ParsedFile]) -> list[object]:
    """The files that hold anything else, such as units of measure, which may change what any formula means."""
    return [it.file for it in parsed_files if it.fields.keys() - _BY_NAME - _COMPARED_ELSEWHERE]


def _joins(names: Names) -> list[object]:
    """What decides which rows each table has, and how a row finds those of other tables."""
    return [
        (it.keys, it.place, it.combinations, it.points_of, [it.facts[name] for name in it.facts if name in names.keys])
        for it in names.tables.values()
    ]


def _in_full(type: Type) -> object:
    """Types that are equal may still differ in the unit's spelling, or in being a period's keys or a time of day."""
    return type, str(type), type.period, type.clock


def _meanings(names: Names) -> dict[str, object]:
    definitions = names.definitions
    meanings: dict[str, object] = {**definitions.absent, **names.homes}
    meanings |= {name: (fact.table, _in_full(fact.type)) for name, fact in names.facts.items()}
    inlined = {**definitions.spans, **definitions.parameters, **definitions.scales, **definitions.formulas}
    return meanings | {name: (it.name.place, it.parsed_file.file) for name, it in inlined.items()}
