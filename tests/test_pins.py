"""The shipped rules against their pins, and the pins against PJM's texts where those are at hand."""

import textwrap

import pytest

from tariff_engine.output.html.book import full_book
from tariff_engine.sources.library import Library
from tariff_engine.sources.pins import read_pins, subjects_of
from tariff_engine.sources.review import Review


@pytest.fixture(scope="module")
def subjects(shipped):
    return subjects_of(full_book(shipped).programs)


@pytest.fixture(scope="module")
def library(shipped, shared):
    return Library.beside(shipped, shared / "tariff")


def test_every_rule_and_parameter_has_a_pin_and_every_pin_a_rule(shipped, subjects):
    """docs/sources.md says how to pin a rule."""
    pins = read_pins(shipped.folders)
    assert [f"{it} under {it.cite}" for it in subjects if not pins.of(it)] == []
    assert pins.orphans(subjects) == []


def test_every_pin_holds_in_every_copy(library):
    pins = library.pins.every()
    assert {len([*library.copies(it.document)]) for it in pins} == {1, 2}
    assert [str(it) for it in pins for copy in library.copies(it.document) if not library.held_in([copy], it)] == []


def to_review(subjects, library, folder):
    return {it["name"] for it in Review(subjects, library, folder).records()}


def test_new_line_breaks_and_a_cover_page_are_no_change(subjects, library, shared, tmp_path):
    for file in (shared / "tariff").glob("*.txt"):
        lines = textwrap.fill(" ".join(file.read_text(encoding="utf-8").split()), 64)
        (tmp_path / f"new {file.name}").write_text(f"A draft for review\n\n{lines}", encoding="utf-8")
    assert to_review(subjects, library, tmp_path) == set()


@pytest.mark.parametrize(
    ("name", "old", "new", "names"),
    [
        (
            "gas-contingency",
            "120 days",
            "90 days",
            {"filing_period", "filing_deadline", "filing_timely", "recoverable_cost"},
        ),
        ("soak-time", "1,849", "1,900", {"emergency_reduction_cap"}),
        ("market-suspension", "seven", "eight", {"failures_to_suspend", "real_time_suspended"}),
        ("manual-15", "0.61 *", "0.65 *", {"default_soak_share"}),
    ],
)
def test_a_changed_figure_names_only_what_rests_on_it(subjects, library, shared, tmp_path, name, old, new, names):
    text = (shared / "tariff" / f"{name}.txt").read_text(encoding="utf-8")
    (tmp_path / f"{name}.txt").write_text(text.replace(old, new, 1), encoding="utf-8")
    assert to_review(subjects, library, tmp_path) == names
