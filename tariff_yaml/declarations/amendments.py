"""Which amendments are on."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping

from ..model.program import Amendment
from ..problems import Problem, did_you_mean
from ..source.documents import Scalar, as_list
from ..source.rule_files import ParsedFile, Report, is_on, words


def declared_amendments(parsed_files: Iterable[ParsedFile], report: Report) -> dict[str, Amendment]:
    amendments: dict[str, Amendment] = {}
    layers: dict[str, int] = {}
    mentioned: list[Scalar] = []
    for parsed_file in parsed_files:
        for name, fields in parsed_file.section("amendments"):
            requires, excludes = as_list(fields.get("requires")), as_list(fields.get("excludes"))
            mentioned += requires + excludes
            if name not in amendments:
                layers[name] = parsed_file.file.layer
                amendments[str(name)] = Amendment(
                    str(name),
                    words(fields, "title"),
                    is_on(fields.get("default")),
                    tuple(map(str, requires)),
                    tuple(map(str, excludes)),
                    name.place,
                    words(fields, "source"),
                    words(fields, "status"),
                )
            elif layers[name] == parsed_file.file.layer:
                report.add(f"the amendment {name} is declared twice", name.place, f"See {amendments[name].place}.")
    check_declared(mentioned, amendments, report)
    return dict(sorted(amendments.items()))


def check_declared(names: Iterable[Scalar], amendments: Collection[str], report: Report) -> None:
    for name in names:
        if name not in amendments and name not in report.set_aside:
            hint = did_you_mean(name, amendments, "Declare it under `amendments`.")
            report.add(f"there is no amendment named {name}", name.place, hint)


def switched_on(
    amendments: Mapping[str, Amendment], with_: Collection[str], without: Collection[str], report: Report
) -> frozenset[str]:
    def refuse(message: str, hint: str) -> None:
        report.problems.append(Problem(message, hint=hint))

    for name in sorted({*with_, *without}):
        if name not in amendments:
            hint = did_you_mean(name, amendments, f"The amendments are: {', '.join(amendments) or 'none'}.")
            refuse(f"there is no amendment named {name}", hint)
        elif name in with_ and name in without:
            refuse(f"{name} is switched both on and off", "Leave out --with or --without.")
    on = {name for name, found in amendments.items() if name in with_ or (found.on_by_default and name not in without)}
    for name in sorted(on):
        for other in amendments[name].requires:
            if other not in on and other in amendments:
                refuse(f"{name} requires {other}, which is off", f"Switch on {other} too, or leave {name} off.")
        for other in on.intersection(amendments[name].excludes):
            refuse(f"{' and '.join(sorted([name, other]))} cannot go together", "Choose one of them.")
    return frozenset(on)


def single_switches(amendments: Mapping[str, Amendment]) -> dict[str, tuple[set[str], set[str]]]:
    """For each amendment, the (with, without) that moves it off its default and takes along what that forces."""
    switches = {}
    for name, amendment in amendments.items():
        on, off = (set(), {name}) if amendment.on_by_default else ({name}, set())
        for _ in amendments:
            on |= {other for chosen in on for other in amendments[chosen].requires}
            off |= {other for chosen in on for other in amendments[chosen].excludes}
            off |= {other.name for other in amendments.values() if off & {*other.requires} or on & {*other.excludes}}
        switches[name] = (on, off)
    return switches
