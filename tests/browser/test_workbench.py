import json
import re
import threading
import time
from contextlib import contextmanager

import openpyxl
import pytest
from little_workbench import RULES, little_shop, serving

from tariff_engine.workbench.assets import editor_modules
from tariff_engine.workbench.calls import CALLS, changes
from tariff_engine.workbench.desk import Settings
from tariff_yaml import load_rules
from tariff_yaml.source.folders import shipped_folder

# Chromium logs every refusal by the server, and the styles that it would itself put on edited text.
EXPECTED = re.compile("Failed to load resource|Applying inline style")
MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture
def tab(chromium):
    """An alert, an error, a breach of the page's policy or a request to anywhere else fails the test."""
    context, troubles = chromium.new_context(viewport={"width": 1360, "height": 800}), []
    page = context.new_page()
    page.set_default_timeout(90_000)
    page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("console", lambda message: EXPECTED.match(message.text) or troubles.append(message.text))
    page.on("request", lambda it: re.match(r"(blob:)?http://127\.0\.0\.1:", it.url) or troubles.append(it.url))
    yield page
    failures = page.get_by_role("dialog", name="That did not work").all_inner_texts()
    context.close()
    assert not troubles and not failures


@pytest.fixture
def codemirror():
    assert editor_modules(), "CodeMirror is not in this checkout. Run: python build_support/backend.py"


def press(tab, name):
    tab.get_by_role("button", name=name).first.click()


def see(tab, within, text):
    tab.locator(within).get_by_text(text).first.wait_for()


def drop(tab, name, text):
    make = "([name, text]) => { const it = new DataTransfer(); it.items.add(new File([text], name)); return it; }"
    tab.dispatch_event("main", "drop", {"dataTransfer": tab.evaluate_handle(make, [name, text])})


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


def reach(tab, target, key="Tab"):
    """Press a key until the keyboard is on the target."""
    target.and_(tab.locator(":not(:disabled)")).wait_for()
    for _ in range(80):
        if target.evaluate("it => it === document.activeElement"):
            return
        tab.keyboard.press(key)
    pytest.fail(f"{key} never reaches {target}")


def enter(tab, name, key="Tab", role="button"):
    reach(tab, tab.get_by_role(role, name=name).first, key)
    tab.keyboard.press("Enter")


def newcomers_files(folder):
    """One hour of 10 MW, offered at $1,500 with costs of $100, when the price is $400."""
    (prices := folder / "da_hrl_lmps.csv").write_text(
        "datetime_beginning_utc,datetime_beginning_ept,pnode_id,pnode_name,total_lmp_da\n"
        "1/10/2024 1:00:00 PM,1/10/2024 8:00:00 AM,51288,HUB,400\n"
    )
    hours = ["2024-01-09 23:00", *(f"2024-01-10 {hour:02}:00" for hour in range(24))]
    sheets = {
        "units": [["unit", "node", "soak_opt_out"], ["CT1", "51288", "yes"]],
        "unit_hours": [
            ["unit", "hour", "da_mw", "committed_on_schedule"],
            *(["CT1", hour, *((10, "price") if hour == hours[9] else (0, None))] for hour in hours),
        ],
        "offers": [
            ["unit", "hour", "schedule", "basis", "curve", "no_load_cost", "startup_cost"],
            ["CT1", hours[9], "price", "market", "10@1500", 0, 0],
            ["CT1", hours[9], "gas", "cost", "10@100", 0, 0],
        ],
    }
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "fleet.xlsx")
    return prices, folder / "fleet.xlsx"


def test_a_newcomer_goes_from_files_to_a_changed_cap_and_a_report(tab, tmp_path, monkeypatch):
    # A cap reaches most cases and laws. Only the nearest cases are run here, and the page never gets on to the laws.
    run_cases = changes.run_affected_cases
    monkeypatch.setattr(changes, "run_affected_cases", lambda cases, *rest: run_cases(cases[:5], *rest))
    tab.route("**/api/diagnose", lambda route: route.request.post_data_json["depth"] == "all" or route.continue_())
    shipped = (shipped_folder() / "offer_caps/energy.yaml").read_text(encoding="utf-8")
    with serving(Settings(tmp_path / "work")) as bench:
        tab.goto(bench.address)
        see(tab, "#files", "Try the demo")
        with tab.expect_file_chooser() as chooser:
            press(tab, "Choose files")
        chooser.value.set_files(newcomers_files(tmp_path))
        see(tab, ".files", "node_hours")
        press(tab, re.compile(r"Review \d+ finding"))
        press(tab, "The energy price is NOT within its cap")
        press(tab, re.compile("^CT1"))
        see(tab, ".tree", "energy_price $1,500/MWh <= energy_price_cap $1,000/MWh")

        tab.get_by_role("tab", name="Rules").click()
        tab.get_by_label("soft_offer_cap value").fill("1500")
        tab.keyboard.press("Enter")
        press(tab, "Make the overlay")
        see(tab, "#effect .headline", "+$5,000")  # 10 MWh are made whole at $500 more.
        see(tab, "#cases", "Breaks")

        tab.locator("#effect summary", has_text="The energy price is within its cap").click()
        tab.locator("#effect details[open] button").click()
        press(tab, "Make it a case")
        assert tab.get_by_label("Expected energy_price_compliant").input_value() == "yes"
        assert tab.get_by_role("button", name="Add the case").is_disabled()
        tab.get_by_label("I have checked").check()
        press(tab, "Add the case")
        see(tab, "#tab-rules", "2 unsaved")
        press(tab, "Close")

        press(tab, "Save…")
        see(tab, "dialog ins", "value: 1500 $/MWh")
        tab.get_by_role("button", name="Save", exact=True).click()
        tab.get_by_role("dialog").wait_for(state="detached")
        with tab.expect_download() as report:  # At the first moment that it can be asked for.
            press(tab, "Download the report")
        assert "$11,000" in report.value.path().read_text(encoding="utf-8")  # $15,000 offered, less $4,000 earned.
        see(tab, "#effect", "As you edit")
    assert load_rules(tmp_path / "work/my-rules").parameters["soft_offer_cap"].values[0].value == 1500
    assert "energy_price_compliant" in (tmp_path / "work/my-rules/confirmed.cases.yaml").read_text(encoding="utf-8")
    assert (shipped_folder() / "offer_caps/energy.yaml").read_text(encoding="utf-8") == shipped


def test_a_review_and_an_edit_by_keyboard_alone(tab, tmp_path, codemirror):
    keys = tab.keyboard
    with serving(little_shop(tmp_path)) as bench:
        tab.goto(bench.address)
        reach(tab, first := tab.locator(".row-button").first)
        keys.press("Enter")
        see(tab, ".tree", "Ann · 2: postage is UNDERPAID")
        reach(tab, tab.get_by_label("The fact to change"))
        keys.type("paid")
        keys.press("Tab")
        keys.type("6\n")
        see(tab, ".trial", "After:  postage is paid")
        keys.press("Escape")
        assert first.evaluate("it => it === document.activeElement")

        reach(tab, tab.get_by_role("tab", name="Review"), "Shift+Tab")
        keys.press("ArrowRight")
        reach(tab, tab.get_by_label("Half-price postage"))
        keys.press("Space")
        see(tab, "#amendments .headline", "-$5")

        reach(tab, tab.get_by_role("tab", name="Amendments"), "Shift+Tab")
        keys.press("ArrowRight")
        enter(tab, re.compile("^shop$"))
        reach(tab, tab.locator(".cm-content"))
        keys.press("Control+End")
        for key in ["ArrowUp"] * 2 + ["End"] + ["Backspace"] * len("60 $"):
            keys.press(key)
        see(tab, "#errors", "1 error")
        keys.type("free_f")
        tab.locator(".cm-tooltip-autocomplete [aria-selected]", has_text="free_from").wait_for()
        time.sleep(0.2)  # CodeMirror ignores a key that comes just as its list opens.
        keys.press("Enter")
        keys.press("Control+i")
        see(tab, "#announcement", "free_from, parameter: $50")
        keys.press("F12")
        see(tab, ".cm-activeLine", "Raised in 2020")
        for key in ["ArrowRight"] * len("free_from: {value: ") + ["Delete"]:
            keys.press(key)
        keys.type("6")
        see(tab, "#effect .headline", "+$4")
        see(tab, "#cases", "Breaks 1 case")
        see(tab, "#laws", "No law is broken")
        enter(tab, "Save…")
        see(tab, "dialog ins", "value: 60 $")
        keys.press("Enter")
        see(tab, "#effect", "As you edit")
        reach(tab, tab.get_by_role("button", name="Download the run record"), "Shift+Tab")
        with tab.expect_download():
            keys.press("Enter")
    assert (tmp_path / "rules/shop.yaml").read_text() == RULES.replace("60 $", "free_from").replace("50 $", "60 $")


def test_a_dropped_file_is_mapped_and_its_text_stays_text(tab, tmp_path):
    with serving(little_shop(tmp_path, facts=[], most_upload=1000)) as bench:
        tab.goto(bench.address)
        see(tab, "#files", "Drop CSV files")
        drop(tab, "big.csv", "x" * 1001)
        see(tab, "#files", "over the limit of 0.001 MB")
        drop(tab, "orders.csv", f"buyer,order,amount\nAnn,1,{MARKUP}\n")
        see(tab, "mark", MARKUP)
        drop(tab, "orders.csv", "buyer,order,amount\nAnn,1,5\n")
        press(tab, "Replace it")
        press(tab, "Review 0 findings")
        drop(tab, "till.csv", f"Who,No.,Sum,paid\n{MARKUP},7,12,1\n")
        press(tab, "Map the columns of till.csv")
        tab.get_by_label("Table", exact=True).select_option("orders")
        for heading, name in {"Who": "buyer", "No.": "order", "Sum": "amount"}.items():
            tab.get_by_label(f"What {heading} is").select_option(f"{name} from")
        see(tab, "dialog .sheet", "$12")
        press(tab, "Save the mapping")
        press(tab, "Review 1 finding")
        tab.locator(".row-button").click()
        see(tab, ".tree", f"{MARKUP} · 7: postage is UNDERPAID")
        assert tab.locator("img").count() == 0


def test_the_review_says_that_it_lacks_an_unsaved_edit_and_can_explain_with_it(tab, tmp_path):
    with serving(little_shop(tmp_path)) as bench:
        bench.replace("shop.yaml", "toy,  6 $", "toy,  5 $")
        tab.goto(bench.address)
        see(tab, "#review", "without your unsaved edits")
        tab.locator("tr", has_text="Ann · 2").locator(".row-button").click()
        see(tab, ".tree", "postage is UNDERPAID")
        press(tab, "Show it with your edits")
        see(tab, ".tree", "postage is paid")
        press(tab, "Make it a case")
        tab.get_by_label("Expected underpaid").fill("yes")
        assert tab.get_by_label("Title").input_value() == "Ann · 2: underpaid is yes"
        tab.keyboard.press("Escape")
        tab.get_by_role("tab", name="Files").click()
        tab.get_by_text("What your own files can hold").click()
        tab.locator(".guide summary", has_text="orders").click()
        see(tab, ".guide table", "amount")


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
