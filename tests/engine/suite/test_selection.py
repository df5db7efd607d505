from xml.etree import ElementTree

import pytest
from shop import ON_AND_BELOW, RULES, TABLES, case, shop, write

from tariff_engine.cli import testing

WRONG = case("{order: A, amount: 1}", "{postage: 5}")
RAISED = "extends: ../shop\nparameters: {free_from: {value: 60 $, cite: §2}}"


@pytest.fixture(autouse=True)
def in_a_folder_with_a_shop(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shop(tmp_path / "shop")


@pytest.mark.parametrize(
    "arguments",
    [["shop"], ["shop/shop.cases.yaml"], ["shop/shop.yaml"], ["--rules", "shop"], ["shop", "shop/shop.cases.yaml"]],
)
def test_a_path_finds_its_rules(tariff, arguments):
    assert tariff("test", *arguments).out.startswith("1 case passed")


def test_rules_with_no_top_file_and_cases_kept_apart(tariff, tmp_path):
    write(tmp_path, {"loose/a.yaml": TABLES + RULES, "loose/a.cases.yaml": ON_AND_BELOW, "b/b.cases.yaml": WRONG})
    assert tariff("test", "loose").status == tariff("test", "loose/a.cases.yaml").status == 0
    assert "got       $4" in tariff("test", "b", "--rules", "loose").out
    assert "there is no table named orders" in tariff("test", "b").out


def test_a_folder_above_several_rules_folders(tariff, tmp_path):
    shop(tmp_path / "dearer", WRONG, RULES.replace("4 $", "5 $"))
    outcome = tariff("test", ".")
    assert outcome.status == 0
    assert "With the rules in dearer:\n1 case passed" in outcome.out
    assert "With the rules in shop:\n1 case passed" in outcome.out


@pytest.mark.parametrize("text", ["", "[]", "format: 1\ncases:"])
def test_no_cases_is_not_success(tariff, tmp_path, text):
    outcome = tariff("test", shop(tmp_path / "shop", text))
    assert outcome.status == 2
    assert "there are no cases here" in outcome.err


def test_a_path_that_is_not_there(tariff):
    outcome = tariff("test", "shoop")
    assert outcome.status == 2
    assert "Did you mean shop?" in outcome.err


def test_an_overlay_sees_what_it_breaks_and_can_replace_the_case(tariff, tmp_path):
    write(tmp_path, {"mine/tariff.yaml": RAISED})
    assert "This folder breaks 1 case" in tariff("test", "mine").out
    write(tmp_path, {"mine/a.cases.yaml": case("{order: A, amount: 55}", "{postage: 4}")})
    own = tariff("test", "mine")
    assert own.status == 0
    assert "tariff test --rules mine" in own.out
    assert "1 of 2 cases failed" in tariff("test", "--rules", "mine").out
    write(tmp_path, {"mine/b.cases.yaml": ON_AND_BELOW.replace("[50, 49.99]", "[60, 59.99]")})
    assert tariff("test", "--rules", "mine").out.startswith("2 cases passed")


def test_switches_apply_to_cases_that_do_not_say_otherwise(tariff, tmp_path):
    sale = "amendment: sale\nparameters: {free_from: {value: 20 $, cite: §2}}"
    write(tmp_path, {"shop/sale.yaml": sale, "shop/sale.cases.yaml": ON_AND_BELOW + "  without: sale"})
    out = tariff("test", "shop", "--with", "sale").out
    assert "FAILED shop/shop.cases.yaml" in out
    assert "1 of 2 cases failed" in out


def test_junit_has_each_case_and_each_gate(tariff, tmp_path):
    write(tmp_path, {"shop/wrong.cases.yaml": WRONG.replace("one", r'"<b>\e[31m & [/bold]"')})
    outcome = tariff("test", "shop", "--coverage", "--junit", "out/results.xml")
    assert outcome.status == 1
    assert "\x1b" not in outcome.out
    root = ElementTree.parse("out/results.xml").getroot()
    assert (root.get("tests"), root.get("failures")) == ("3", "1")
    names = [test.get("name") for test in root.iter("testcase")]
    assert names == ["on and below the threshold", r"<b>\x1b[31m & [/bold]", "coverage"]
    assert next(root.iter("failure")).get("message") == "postage: expected $5, got $4 by rule standard"


@pytest.mark.parametrize("name", ["shop.yaml", "shop.cases.yaml"])
def test_junit_never_overwrites_an_input(tariff, tmp_path, name):
    before = (tmp_path / "shop" / name).read_bytes()
    assert tariff("test", "shop", "--junit", f"shop/{name}").status == 2
    assert (tmp_path / "shop" / name).read_bytes() == before


def test_watch_runs_after_each_save_and_outlives_a_mistake(tariff, tmp_path, monkeypatch):
    # Each save is followed by a pause in which nothing changes.
    saves = [RULES.replace("4 $", "14 $"), None, RULES + "oops", None, RULES, None]

    def pause(seconds):
        if not saves:
            raise KeyboardInterrupt
        if text := saves.pop(0):
            write(tmp_path, {"shop/shop.yaml": text})

    monkeypatch.setattr(testing, "sleep", pause)
    outcome = tariff("test", "shop/shop.cases.yaml", "--watch")
    assert outcome.status == 0
    assert (outcome.out.count("1 case passed"), outcome.out.count("got       $14")) == (2, 1)
    assert outcome.err.count("Watching") == 4
    assert "not valid YAML" in outcome.err
