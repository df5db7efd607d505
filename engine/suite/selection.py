"""Which rules to test, and with which cases."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from tariff_yaml import Program, load_rules
from tariff_yaml.problems import Place, Problem, TariffError, did_you_mean, refusal, try_each
from tariff_yaml.source.folders import gather, role_of, root_of, shipped_folder, short_path, skipped_files, yaml_files

from .cases import Case, Survivor, read_cases

_RULE_HEADINGS = ("rule_set:", "tables:", "parameters:", "determinations:", "lookups:", "extends:")


@dataclass(frozen=True)
class Suite:
    """
    inherited: the files, among those of `cases`, that belong to rules which these extend.
    scope: the rule files whose coverage and mutants count.
    left_out: whether the extended rules have cases that are not run.
    """

    program: Program
    cases: tuple[Case, ...]
    survivors: tuple[Survivor, ...]
    inherited: frozenset[str]
    scope: frozenset[str]
    left_out: bool


def select(
    paths: Sequence[Path], rules: Path | None = None, with_: Iterable[str] = (), without: Iterable[str] = ()
) -> list[Suite]:
    """A suite for each rules folder that the paths belong to."""
    switches = list(with_), list(without)
    return [_suite(load_rules(folder, *switches), named) for folder, named in by_rules_folder(paths, rules).items()]


def folders_behind(paths: Sequence[Path], rules: Path | None = None) -> list[Path]:
    """All that a run reads: the paths, their rules, and the rules that those extend."""
    found = list(paths)
    for folder in by_rules_folder(paths, rules):
        found += map(Path, gather(folder)[1])
    return found


def by_rules_folder(paths: Sequence[Path], rules: Path | None) -> dict[Path, list[Path]]:
    """The paths by the rules folder that each belongs to."""
    groups: dict[Path, list[Path]] = {} if paths else {rules or shipped_folder(): []}
    for path in paths:
        if not path.exists():
            hint = did_you_mean(str(path), map(str, path.parent.glob("*")), "Name a file of cases, or a folder.")
            raise refusal(f"there is no file or folder {path}", hint=hint)
        for part in [path] if rules else _parts(path):
            groups.setdefault(rules or rules_folder_of(part), []).append(part)
    return groups


def _parts(path: Path) -> list[Path]:
    """A folder above several rules folders stands for each of them, and for any cases that lie outside them."""
    files = [] if root_of(path) or not path.is_dir() else _case_files(path)
    roots = [root_of(file) for file in files]
    return list(dict.fromkeys(root or file for root, file in zip(roots, files, strict=True))) if any(roots) else [path]


def rules_folder_of(path: Path) -> Path:
    if root := root_of(path):
        return root
    folder = path if path.is_dir() else path.parent
    # Facts may be YAML too, so a name alone does not make a rule file.
    nearby = yaml_files(folder) if path.is_dir() else sorted(folder.glob("*.[yY]*[mM][lL]"))
    return folder.resolve() if any(map(_defines_rules, nearby)) else shipped_folder()


def _defines_rules(file: Path) -> bool:
    if role_of(file.name) != "rules" or not file.is_file():
        return False
    with file.open(encoding="utf-8-sig", errors="replace") as lines:
        return any(line.startswith(_RULE_HEADINGS) for line in lines)


def _suite(program: Program, paths: list[Path]) -> Suite:
    own_folder, *extended = map(Path, program.folders)
    own = list(dict.fromkeys(file.resolve() for path in paths or [own_folder] for file in _case_files(path)))
    further = [file for folder in extended for file in _case_files(folder) if file not in own]
    read = try_each(read_cases, own)
    cases = [case for file in read for case in file.cases]
    whole = not paths or (not cases and own_folder in (path.resolve() for path in paths))
    if whole:
        replaced = {case.title for case in cases}
        cases += [case for file in try_each(read_cases, further) for case in file.cases if case.title not in replaced]
    if not cases:
        place = Place(short_path(paths[0] if paths else own_folder))
        none = Problem("there are no cases here", place, "Write them in a file whose name ends in .cases.yaml.")
        raise TariffError(none, *skipped_files(own_folder))
    survivors = tuple(survivor for file in read for survivor in file.survivors)
    inherited = frozenset(map(short_path, further))
    return Suite(program, tuple(cases), survivors, inherited, _scope(program, paths), bool(further) and not whole)


def _case_files(path: Path) -> list[Path]:
    """A rule file stands for the cases beside it."""
    if path.is_dir():
        return [file for file in yaml_files(path) if role_of(file.name) == "cases"]
    if _defines_rules(path):
        beside = (it for it in yaml_files(path.parent) if it.parent == path.parent and role_of(it.name) == "cases")
        return [file for file in beside if Path(file.stem).stem == path.stem]
    return [path]


def _scope(program: Program, paths: list[Path]) -> frozenset[str]:
    """The rule files under the paths or beside their cases; failing any, all those of the rules folder itself."""
    named = [path.resolve() for path in paths]
    named += [path.with_name(path.name.replace(".cases.", ".")) for path in named if path.is_file()]
    within = [file for file in program.files if any(Path(file.path).resolve().is_relative_to(it) for it in named)]
    return frozenset(file.path for file in within or (file for file in program.files if file.layer == 0))
