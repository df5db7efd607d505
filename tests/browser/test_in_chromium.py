import pytest
from page_market import HOSTILE, PROSE, write_market

from tariff_engine.cli.main import main
from tariff_yaml.source.folders import shipped_folder

FINDINGS = "#findings tr[data-why]:visible"


@pytest.fixture(scope="module")
def pages(chromium, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    market = write_market(folder, units=[*HOSTILE, *(f"U{number}" for number in range(6))])
    for name, words in {
        "run.html": ["run", *market],
        "diff.html": ["diff", *market, "--with", "winter"],
        "demo.html": ["run", str(shipped_folder() / "demo" / "facts")],
        ".": ["docs", *market[1:]],
    }.items():
        assert main([*words, "--out", str(folder / name)]) == 0
    return folder


def test_a_click_unfolds_a_result_and_its_citation_leads_to_the_rule_and_back(visit, pages):
    tab = visit(pages / "run.html")
    tab.locator(FINDINGS, has_text="01:00 EDT").locator("td.time").click()
    assert "offers.csv line 2" in tab.inner_text(".why")
    assert tab.locator("#rule-cap-standard").is_hidden()
    tab.locator(".why").get_by_role("link", name="Act §1(a)-(c)").first.click()
    tab.locator("#rule-cap-standard").wait_for()
    assert f"An offer is capped. {PROSE}" in tab.inner_text("#rule-cap-standard")
    tab.click("#back")
    assert tab.inner_text(".why :focus") == "Act §1(a)-(c)"


def test_the_keyboard_alone_will_do(visit, pages):
    tab = visit(pages / "run.html")
    tab.keyboard.press("/")
    tab.keyboard.type("2024-11 not within")
    assert tab.locator(FINDINGS).count() == 8
    for _ in range(15):
        if not tab.locator("tr button:focus").count():
            tab.keyboard.press("Tab")
    tab.keyboard.press("ArrowDown")
    tab.keyboard.press("ArrowUp")
    tab.keyboard.press("Enter")
    assert "A · 2024-11-03 01:00 EDT: the price is NOT within its cap" in tab.inner_text(".why")
    assert tab.get_attribute(":focus", "aria-expanded") == "true"
    tab.keyboard.press("Escape")
    assert not tab.locator(".why").count()


def test_filters_and_showing_more(visit, pages):
    tab = visit(pages / "run.html")
    assert tab.locator(FINDINGS).count() == 8
    tab.locator("#findings").get_by_role("button", name="Show the other 3").click()
    assert tab.locator(FINDINGS).count() == 11
    tab.select_option("#group", "A")
    assert tab.locator(FINDINGS).count() == 1
    assert tab.locator("#totals tbody th:visible").all_inner_texts() == ["A"]
    tab.select_option("#kind", "unsettled")
    assert ": 0 of the" in tab.inner_text("#filtered")
    tab.select_option("#group", "")
    assert tab.locator("#unsettled").is_visible() and tab.locator("#findings").is_hidden()


@pytest.mark.parametrize("name", HOSTILE)
def test_a_name_stays_text(visit, pages, name):
    tab = visit(pages / "run.html")
    tab.select_option("#group", name)
    tab.locator(FINDINGS).locator("button").click()
    assert tab.inner_text(".why summary .text").startswith(f"{name} · ")
    assert PROSE in tab.inner_text(".why")
    assert tab.locator("script, img").count() == 2


def test_the_policy_stops_a_script_that_is_not_the_pages_own(visit, pages):
    tab = visit(pages / "run.html")
    tab.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'}))")
    assert tab.evaluate("window.ran") is None
    assert "Content Security Policy" in visit.troubles.pop()


def test_a_diff_unfolds_before_and_after(visit, pages):
    tab = visit(pages / "diff.html")
    tab.locator("[data-words*=within_cap] tr button").first.click()
    before, after = tab.locator(".explanation").all_inner_texts()
    assert "is NOT within" in before and "$1,800/MWh" in after


def test_in_print_every_listed_finding_shows_and_no_control_does(visit, pages):
    tab = visit(pages / "run.html", width=700)
    tab.emulate_media(media="print")
    assert tab.locator(FINDINGS).count() == 11
    assert not tab.locator(".bar:visible, .more:visible").count()
    assert tab.evaluate("document.documentElement.scrollWidth") <= 700


@pytest.mark.parametrize("name", ["demo.html", "diff.html", "index.html"])
def test_a_phone_need_not_scroll_sideways(visit, pages, name):
    tab = visit(pages / name, width=375)
    tab.evaluate("document.querySelector('tr button')?.click()")
    assert tab.evaluate("document.documentElement.scrollWidth") <= 375


def test_the_demos_findings_and_credits_unfold_with_links_that_lead_somewhere(visit, pages):
    tab = visit(pages / "demo.html")
    tab.evaluate("document.querySelectorAll('tr:nth-child(-n+3) button').forEach((it) => it.click())")
    assert tab.locator("#findings .tree").count() == tab.locator("#findings tr[data-why]").count() > 5
    assert "$147,397.50" in "".join(tab.locator(".statement .is-total").all_text_contents())
    targets = "[...document.querySelectorAll('.tree a')].map((it) => it.hash.slice(1))"
    assert tab.evaluate(f"{targets}.filter((it) => !document.getElementById(it))") == []
    assert tab.locator("svg.chart").count() >= 3


def test_the_rulebook_is_searched_and_followed(visit, pages):
    tab = visit(pages / "index.html")
    assert tab.locator("#name-cap").is_hidden()
    tab.fill("#search", "pumped STORAGE")
    assert tab.locator("#found-list a").all_inner_texts() == [f"Cap {PROSE}", "Act §1A"]
    tab.keyboard.press("Enter")
    tab.locator("#name-cap svg a[href='#name-hydro']").click()
    tab.locator("#name-hydro").wait_for()
    assert tab.locator("#name-cap").is_hidden()
    tab.go_back()
    tab.locator("#name-cap").wait_for()
    tab.fill("#search", "zebra")
    assert tab.inner_text("#found-count") == "Nothing has all those words."
