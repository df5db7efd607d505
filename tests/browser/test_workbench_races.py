"""The workbench while it starts, when its server stops, and when calls or answers come out of order."""

import json
import re
import threading
from contextlib import contextmanager

from gestures import drop, press, see
from little_workbench import RULES, little_shop, serving

from tariff_engine.workbench.calls import CALLS


def let_settle(tab):
    """Give time to whatever would go wrong, where there is nothing right to wait for."""
    tab.evaluate("new Promise((done) => setTimeout(done, 300))")


@contextmanager
def held_back(tab, call):
    """The page's calls of that name reach the server only after the block."""
    held, holding = [], True
    tab.route(f"**/api/{call}", lambda route: held.append(route) if holding else route.continue_())
    yield
    let_settle(tab)
    holding = False
    for route in held:
        route.continue_()


def test_a_tab_chosen_while_the_page_starts_is_shown(tab, tmp_path):
    with serving(little_shop(tmp_path)) as bench:
        with held_back(tab, "state"):
            tab.goto(bench.address)
            tab.get_by_role("tab", name="Amendments").click()
            tab.keyboard.press("ArrowRight")
        tab.get_by_label("free_from value").wait_for()


def test_a_file_dropped_while_the_page_starts_is_read(tab, tmp_path):
    with serving(little_shop(tmp_path, facts=[])) as bench:
        with held_back(tab, "state"):
            tab.goto(bench.address)
            drop(tab, "orders.csv", "buyer,order,amount\nAnn,1,5\n")
        tab.get_by_role("button", name="Review 0 findings").wait_for()


def test_a_save_asked_for_while_the_page_starts_has_the_recovered_edit(tab, tmp_path, monkeypatch):
    monkeypatch.setattr("tariff_engine.workbench.assets.STATIC", tmp_path)
    with serving(little_shop(tmp_path)) as bench:
        tab.goto(f"{bench.address}#rules")
        press(tab, re.compile("^shop$"))
        tab.route("**/api/edit", lambda route: route.abort())
        with tab.expect_event("requestfailed"):
            tab.get_by_label("The text of shop.yaml").fill(RULES + "# Mine.\n")
        tab.unroute("**/api/edit")
        with held_back(tab, "state"):
            tab.reload()
            tab.keyboard.press("Control+s")
            tab.keyboard.press("Control+s")
        see(tab, "dialog ins", "# Mine.")
        tab.keyboard.press("Escape")
        tab.locator("dialog").wait_for(state="detached")


def test_a_server_that_stops_before_the_editor_has_come_is_said_to_have_stopped(tab, tmp_path):
    held = []
    tab.route("**/*editor.js", lambda route: held.append(route))
    with serving(little_shop(tmp_path)) as bench:
        tab.goto(f"{bench.address}#rules")
        with tab.expect_request("**/*editor.js"), tab.expect_response("**/api/read"):
            press(tab, re.compile("^shop$"))
    with tab.expect_event("requestfailed", lambda request: request.url.endswith("editor.js")):
        held[0].continue_()
    see(tab, "#banners", "The workbench has stopped")


def test_an_answer_that_breaks_off_is_taken_for_a_stopped_server(tab, tmp_path):
    with serving(little_shop(tmp_path)) as bench:
        tab.goto(bench.address)
        see(tab, "#review", "UNDERPAID")
        broken = "new Response(new ReadableStream({ start: (it) => it.error(new TypeError('network error')) }))"
        tab.evaluate(f"() => {{ window.fetch = async () => {broken}; }}")
        tab.get_by_role("tab", name="Rules").click()
        see(tab, "#banners", "The workbench has stopped")


def test_what_is_typed_while_a_file_is_read_again_stays_in_the_editor(tab, tmp_path, monkeypatch):
    monkeypatch.setattr("tariff_engine.workbench.assets.STATIC", tmp_path)
    held, text = [], tab.get_by_label("The text of shop.yaml")
    type_and_click = """(area, text) => {
        area.value = text;
        area.dispatchEvent(new Event("input"));
        document.querySelector("[data-key='shop.yaml']").click();
    }"""
    with serving(little_shop(tmp_path)) as bench:
        tab.goto(f"{bench.address}#rules")
        press(tab, re.compile("^shop$"))
        tab.route("**/api/edit", lambda route: held.append(route))
        with tab.expect_request("**/api/edit"):
            text.evaluate(type_and_click, RULES + "# One.\n")
        text.fill(RULES + "# One.\n# Two.\n")
        with tab.expect_response("**/api/read"):
            held[0].continue_()
        let_settle(tab)
        assert text.input_value() == RULES + "# One.\n# Two.\n"


def test_a_call_that_reaches_the_server_late_does_not_cancel_a_later_one(tab, tmp_path, monkeypatch):
    held, begun, arrived = [], threading.Event(), threading.Event()
    effect = CALLS["effect"]

    def slow_effect(desk, job):
        begun.set()
        arrived.wait(60)
        return effect(desk, job)

    monkeypatch.setitem(CALLS, "effect", slow_effect)
    with serving(little_shop(tmp_path)) as bench:
        tab.goto(bench.address)
        see(tab, "#review", "UNDERPAID")
        tab.route("**/api/diagnose", lambda route: route.continue_() if held else held.append(route))
        tab.get_by_role("tab", name="Rules").click()
        with tab.expect_response("**/api/effect"):
            tab.get_by_label("free_from value").fill("60")
        assert begun.wait(60)
        with tab.expect_response("**/api/diagnose"):
            held[0].continue_()
        arrived.set()
        see(tab, "#effect .headline", "+$4")


def test_an_answer_that_comes_late_does_not_hide_an_unsaved_edit(tab, tmp_path):
    held = []
    with serving(little_shop(tmp_path)) as bench:
        before = {name: json.dumps({"result": bench(name)}) for name in ("state", "rule_files")}
        tab.goto(bench.address)
        see(tab, "#review", "UNDERPAID")
        tab.get_by_role("tab", name="Rules").click()
        cell = tab.get_by_label("free_from value")
        cell.wait_for()
        holding = True
        tab.route(re.compile("/api/(state|rule_files)"), lambda it: held.append(it) if holding else it.continue_())
        with tab.expect_request("**/api/rule_files"):
            cell.fill("55")
        let_settle(tab)
        holding = False
        cell.fill("60")
        see(tab, "#tab-rules", "1 unsaved")
        tab.get_by_role("img", name="unsaved").wait_for()
        for route in held:
            route.fulfill(body=before[route.request.url.rpartition("/")[2]])
        let_settle(tab)
        assert tab.get_by_role("button", name="Save…").is_enabled()
        assert tab.get_by_role("img", name="unsaved").is_visible()


def test_a_reading_that_a_later_one_overtakes_gives_way(tab, tmp_path):
    states = []
    with serving(little_shop(tmp_path, facts=[])) as bench:
        tab.goto(bench.address)
        see(tab, "#files", "Drop CSV files")
        tab.route("**/api/state", lambda route: route.continue_() if states else states.append(route))
        with tab.expect_request("**/api/state"):
            drop(tab, "first.csv", "buyer,order,amount\nAnn,1,5\n")
        with held_back(tab, "review"):
            with tab.expect_request("**/api/review"):
                drop(tab, "orders.csv", "buyer,order,amount\nAnn,2,plenty\n")
            states[0].continue_()
        see(tab, "mark", "plenty")


def test_an_edit_survives_a_reload_a_stopped_server_and_a_change_on_disk(tab, tmp_path, monkeypatch):
    """With the plain editor, as where CodeMirror could not be had."""
    monkeypatch.setattr("tariff_engine.workbench.assets.STATIC", tmp_path)
    settings, text = little_shop(tmp_path), tab.get_by_label("The text of shop.yaml")

    def open_file():
        tab.get_by_role("tab", name="Rules").click()
        press(tab, re.compile(r"^shop(?!\.)"))
        see(tab, ".keys", "CodeMirror could not be fetched")

    with serving(settings) as bench:
        tab.goto(bench.address)
        open_file()
        text.fill(RULES + "# One.\n")
        tab.reload()
        see(tab, "#tab-rules", "1 unsaved")
        assert text.input_value() == RULES + "# One.\n"
        tab.route("**/api/edit", lambda route: route.abort())
        text.fill(RULES + "# One.\n# Two.\n")
    see(tab, "#banners", "Download what you typed last")
    tab.unroute_all(behavior="ignoreErrors")
    (tmp_path / "rules/shop.yaml").write_text(RULES + "# Theirs.\n")
    with serving(settings, bench.port) as bench:
        tab.goto(bench.address)
        open_file()
        assert text.input_value() == RULES + "# One.\n# Two.\n"
        press(tab, "Save…")
        see(tab, "dialog del", "# Theirs.")
        assert tab.get_by_role("button", name="Save", exact=True).is_disabled()
