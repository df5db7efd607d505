"""Reusing an earlier compilation, after an edit or under other amendments. Most determinations come out the same."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from ..declarations.names import Names
from ..model.expressions import Source
from ..model.program import Determination
from ..source.rule_files import ParsedFile, listed

# Sections whose entries reach a determination only through its own rules or a name in them, or never do.
_BY_NAME = {"determinations", "lookups", "parameters", "spans", "tables", "charts", "sections", "laws", "checks"}
_BY_NAME |= {"scales", "formulas"}
# What these say shows in the tables, in the choice of amendments or in the file's own determinations.
_COMPARED_ELSEWHERE = {
    "keys",
    "rows",
    "amendments",
    "extends",
    "format",
    "rule_set",
    "title",
    "source",
    "status",
    "amendment",
    "needs",
    "repeal",
}


@dataclass(frozen=True)
class PreviousBuild:
    parsed_files: list[ParsedFile]
    names: Names
    determinations: Mapping[str, Determination]
    _words: dict[str, set[str]] = field(default_factory=dict)

    def reused_by(self, names: Names, parsed_files: list[ParsedFile]) -> Callable[[str], Determination | None]:
        """Finds the earlier determination, if its rules and every name in them mean what they did."""
        if _settings(parsed_files) != _settings(self.parsed_files) or _joins(names) != _joins(self.names):
            return lambda _: None
        now, then = _meanings(names), _meanings(self.names)
        changed = {word for word in now.keys() | then.keys() if now.get(word) != then.get(word)}

        def unchanged(name: str) -> Determination | None:
            found = self.determinations.get(name)
            if found is None or _written(name, names) != _written(name, self.names) or changed & self._words_of(found):
                return None
            if found.uses & names.failed:
                return None
            for used in sorted(found.uses):
                type, before = names.type_of(used, Source(found.place, used)), self.names.types[used]
                if type is not before and (type, str(type)) != (before, str(before)):
                    return None
            return found

        return unchanged

    def followed_by(
        self, parsed_files: list[ParsedFile], names: Names, determinations: Mapping[str, Determination]
    ) -> PreviousBuild:
        words = {name: it for name, it in self._words.items() if determinations.get(name) is self.determinations[name]}
        return PreviousBuild(parsed_files, names, determinations, words)

    def _words_of(self, found: Determination) -> set[str]:
        if found.name not in self._words:
            needs = (name for need in found.needs for name in need)
            self._words[found.name] = {*words_in(found.name, self.names), *needs, *(it for _, it in found.reads)}
        return self._words[found.name]


def words_in(name: str, names: Names) -> list[str]:
    """The words of a determination's formulas, and of the named formulas that they call."""
    rules = [rule.fields for rule in names.definitions.rules[name].values()]
    formulas = (formula for rule in rules for formula in (*listed(rule.get("when")), rule["then"]))
    words, called = re.findall(r"\w+", " ".join(formulas)), set[str]()
    for word in words:
        if word in names.definitions.formulas and word not in called:
            called.add(word)
            words += re.findall(r"\w+", names.definitions.formulas[word].fields["is"])
    return words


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


def _meanings(names: Names) -> dict[str, object]:
    definitions = names.definitions
    meanings: dict[str, object] = {**names.homes}
    meanings |= {name: (fact.table, fact.type, str(fact.type)) for name, fact in names.facts.items()}
    inlined = {**definitions.spans, **definitions.parameters, **definitions.scales, **definitions.formulas}
    return meanings | {name: (it.name.place, it.parsed_file.file) for name, it in inlined.items()}
