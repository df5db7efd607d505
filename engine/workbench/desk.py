"""All that one workbench holds: its files, its rules, and the results that it last worked out."""

from __future__ import annotations

import hashlib
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from tariff_yaml import Program
from tariff_yaml.problems import Place, refusal
from tariff_yaml.source.folders import ROOT_FILE, gather, root_of, shipped_folder, yaml_files

from ..evaluators.evaluation import names_to_report
from ..explain.contradictions import broken_checks
from ..facts.formats.files import find_files
from ..facts.load import load_facts
from ..facts.options import DEFAULTS, ReadOptions
from ..facts.store.stamps import stamp_of
from ..facts.store.tables import Facts
from ..runs.commands import run_arguments
from ..runs.defaults import without_defaults
from ..runs.run import Run
from ..services.impact import affected, read_alike
from ..services.stored import StoredResults
from ..sources.library import Library
from ..sources.pins import PINS_FILE
from .drafts import Drafts
from .fact_files import FactFiles, Listing
from .folders import Folders
from .jobs import Job
from .rule_files import RuleFiles

MOST_UPLOAD_BYTES = 500_000_000
_CONTRADICTIONS_KEPT = 100


@dataclass(frozen=True)
class Settings:
    """`folder` is the workbench's own, for the files that are brought to it and for an overlay. It is made on need."""

    folder: Path
    facts: Sequence[Path] = ()
    rules: Path | None = None
    with_: Sequence[str] = ()
    without: Sequence[str] = ()
    reading: ReadOptions = DEFAULTS
    sources: Path | None = None
    most_upload: int = MOST_UPLOAD_BYTES
    defaults: bool = True


class Loaded(NamedTuple):
    """The results, and what they were read from. `stamps` changes whenever the facts would.

    `program` is as it was compiled, while that of the results may have lost its defaults.
    """

    results: StoredResults
    program: Program
    listing: Listing
    reading: ReadOptions
    rules: Path | None
    stamps: object


class Desk:
    """`overlay` is where the user's rules would go while they have no folder of their own."""

    def __init__(self, settings: Settings) -> None:
        self.settings, self.reading = settings, settings.reading
        self.overlay = settings.folder / "my-rules"
        own = _own_rules(settings, self.overlay)
        mappings = [Path(name) for name in self.reading.mappings]
        given = [*settings.facts, *mappings, *filter(None, [settings.sources])]
        writable = [settings.folder, *filter(None, [settings.rules])]
        for file in yaml_files(own) if own else ():
            Folders(given, writable).to_read(file)
        layers = [Path(folder) for folder in gather(own or shipped_folder())[1]]
        self.folders = Folders([*given, *layers[1:]], writable)
        # What is not there is refused now, in the terminal where it was typed.
        find_files(path for path in (*settings.facts, *filter(None, [settings.sources])) if not path.is_dir())
        self.files = FactFiles(settings.facts, settings.folder / "facts", self.folders)
        self.drafts = Drafts(own, layers[bool(own) :], self.folders)
        self.rules = RuleFiles(self.drafts, (settings.with_, settings.without))
        self.downloads = tempfile.TemporaryDirectory(prefix="tariff-")
        self.sides: dict[str, Run] = {}
        self._loaded: Loaded | None = None
        self._library: Library | None = None

    def revision(self) -> str:
        """It changes whenever the results might."""
        everything = self._stamps(self.files.listing()), self.rules.stamps()
        return hashlib.sha256(ascii(everything).encode()).hexdigest()

    @property
    def loaded(self) -> Loaded:
        if self._loaded is None:
            raise refusal("no facts are loaded", hint="Bring some under Files, and let them be read.")
        return self._loaded

    def load(self, job: Job) -> Loaded:
        """Neither the reading nor the evaluation is repeated unless it could come out differently."""
        job.stage("Compiling the rules")
        last, listing, reading, own = self._loaded, self.files.listing(), self.reading, self.drafts.own
        stamps = self._stamps(listing)
        if last and last.stamps != stamps:
            last = self._loaded = None  # Two months of facts need not be held at once.
            self.sides.clear()
        program = self.rules.saved().program
        facts = self._facts(program, last, listing, reading, job)
        paths = [str(file) for file in (*listing.used, *listing.mappings)] if listing.left_out else listing.paths
        arguments = run_arguments(paths, reading, (own, *self.rules.switches), self.settings.defaults)
        run = Run(self.as_asked(program, facts), facts, tuple(names_to_report(program, facts)), arguments=arguments)
        if last and _gives_the_same(last.results.run, run):
            results = last.results
            results.run = run = replace(run, broken_checks=results.run.broken_checks)
        else:
            job.stage("Checking the facts")
            run = replace(run, broken_checks=broken_checks(program, facts, most=_CONTRADICTIONS_KEPT))
            results = StoredResults(run, job.stage("Working out the results"), review=True)
        job.stage("Summing up")
        self._loaded, self.sides["saved"] = Loaded(results, program, listing, reading, own, stamps), run
        return self._loaded

    def up_to_date(self) -> Loaded:
        """Results are not handed on once the saved rules, the switches or the facts are others."""
        loaded = self.loaded
        if loaded.stamps != self._stamps(self.files.listing()) or loaded.program is not self.rules.saved().program:
            message = "the facts or the rules have changed since these results were worked out"
            raise refusal(message, hint="Let them be read again, and then download.")
        return loaded

    def as_asked(self, program: Program, facts: Facts) -> Program:
        return program if self.settings.defaults else without_defaults(program, facts)

    def run_under(self, program: Program, job: Job) -> Run:
        """Other rules, with the loaded facts as those rules read them."""
        loaded = self.loaded
        facts = self._facts(program, loaded, loaded.listing, loaded.reading, job)
        return Run(self.as_asked(program, facts), facts, ())

    def library(self, program: Program) -> Library | None:
        """The user's copy of the source texts, if they named one. It is read when it is first wanted."""
        if self._library is None and (sources := self.settings.sources):
            for path in (*sources.rglob("*"), *(Path(folder, PINS_FILE) for folder in program.folders)):
                self.folders.to_read(path)
            self._library = Library.beside(program, sources)
        return self._library

    def _facts(self, program: Program, last: Loaded | None, listing: Listing, reading: ReadOptions, job: Job) -> Facts:
        if last and read_alike(last.program, last.results.run.facts, program):
            return last.results.run.facts
        if self.files.listing().barred != listing.barred:
            raise refusal("the files have changed since they were listed", hint="Read them again.")
        progress = job.stage("Reading the facts")
        facts = load_facts(program, listing.paths, reading, leave_out=listing.left_out, progress=progress)
        return replace(facts, warnings=(*listing.warnings, *facts.warnings))

    def _stamps(self, listing: Listing) -> object:
        files = [*listing.used, *listing.mappings, *map(Path, self.reading.mappings)]
        return [(file, stamp_of(file)) for file in files], listing.barred, self.reading


def _gives_the_same(old: Run, new: Run) -> bool:
    headed_alike = all(new.program.rule_sets.get(name) == it for name, it in old.program.rule_sets.items())
    alike = old.facts is new.facts and old.names == new.names and headed_alike
    return alike and not affected(*(run.program.including(run.program.checks) for run in (old, new)))


def _own_rules(settings: Settings, overlay: Path) -> Path | None:
    """The folder that was named, or the overlay from last time. The shipped rules are nobody's own."""
    if root := root_of(settings.folder):
        hint = "Its files would be read as part of those rules. Name another with --folder."
        if not any(part.startswith(".") for part in settings.folder.resolve().relative_to(root).parts):
            raise refusal(f"this is inside the rules folder {root}", Place(str(settings.folder)), hint)
    if settings.rules is None:
        return overlay if (overlay / ROOT_FILE).exists() else None
    if settings.rules.is_file():
        raise refusal("the workbench needs a folder of rules", Place(str(settings.rules)), "Name the file's folder.")
    return None if settings.rules.resolve() == shipped_folder().resolve() else settings.rules
