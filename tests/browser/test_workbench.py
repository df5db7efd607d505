import re
import time

import openpyxl
import pytest
from gestures import drop, press, see
from little_workbench import RULES, little_shop, serving

from tariff_engine.workbench.assets import editor_modules
from tariff_engine.workbench.calls import changes
from tariff_engine.workbench.desk import Settings
from tariff_yaml import load_rules
from tariff_yaml.source.folders import shipped_folder

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture
def codemirror():
    assert editor_modules(), "CodeMirror is not in this checkout. Run: python build_support/backend.py"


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
