import pytest
from little_workbench import RULES, Refused, little_shop, serving

from tariff_engine.services import impact
from tariff_yaml import load_rules

FREE_FROM = {"name": "shop.yaml", "at": ["parameters", "free_from", "value"]}


def test_an_edit_shows_its_dollars_findings_cases_and_laws(bench, tmp_path, monkeypatch):
    bench("review")
    worked_out, store = [], impact.StoredResults
    monkeypatch.setattr(impact, "StoredResults", lambda run, *rest: worked_out.extend(run.names) or store(run, *rest))
    assert bench("set_cell", **FREE_FROM, text="100") == "100 $"
    effect = bench("effect")
    assert [(it["name"], it["before"], it["after"], it["change"]) for it in effect["groups"]] == [
        ("Bo", "$0", "$10", "+$10")
    ]
    assert effect["findings"] == [{"title": "postage is UNDERPAID", "before": 2, "after": 4}]
    assert sorted(worked_out) == ["postage", "underpaid"]
    cases = bench("cases")
    assert (cases["tried"], cases["all"], [it["title"] for it in cases["failures"]]) == (1, 2, ["on the threshold"])
    [law] = bench("laws")["failures"]
    assert (law["title"], law["already"]) == ("An order of $60 or more goes free.", False)
    assert (tmp_path / "rules/shop.yaml").read_text() == RULES and bench("review")["found"] == 2


def test_a_slip_in_a_cell_does_not_become_its_unit(bench):
    typed = ["6o", "60", "sixty", "61", "5 h", "6", "5 business days", "6"]
    became = ["6o", "60 $", "sixty", "61 $", "5 h", "6 h", "5 business days", "6 business days"]
    assert [bench("set_cell", **FREE_FROM, text=text) for text in typed] == became


def test_a_result_is_explained_with_the_latest_edit(bench):
    bench("review")
    for rate in ("7", "8"):
        bench("set_cell", name="shop.yaml", at=["lookups", "rates", "rows", "toys", 1], text=rate)
        assert bench("propose_case", side="edited", name="postage", at={"order": "2"}, settings=[])["value"] == rate


def test_an_edit_that_only_moves_lines_changes_nothing(bench):
    bench("review")
    bench.replace("shop.yaml", "title: Postage\n", "title: Postage\n\n# A note.\n")
    bench.replace("tariff.yaml", "tables:", "\ntables:")
    assert bench("effect")["changes"] == [] and bench("cases")["tried"] == 0


def test_a_new_default_and_a_new_fact_reach_the_results(bench, tmp_path):
    (tmp_path / "facts/orders.csv").write_text("buyer,order,amount,paid,stamps\nAnn,1,10,0,3\n")
    bench("review")
    bench.replace("tariff.yaml", "default: book", "default: toy")
    assert bench("effect")["totals"][0]["change"] == "+$2"
    bench.replace("tariff.yaml", "      paid:", "      stamps: {type: number}\n      paid:")
    bench.replace("shop.yaml", "standard: {then: rate}", "standard: {then: rate * stamps}")
    assert bench("effect")["totals"][0]["after"] == "$18"


def test_errors_hints_and_definitions(bench):
    line = RULES.split("\n").index("    is: paid < postage") + 1
    here = {"name": "shop.yaml", "line": line, "column": 18}
    assert bench("hover", **here)["detail"].startswith("$")
    assert bench("definition", **here)["line"] == RULES.split("\n").index("  postage:") + 1
    assert "free_from" in [it["name"] for it in bench("complete", **here)]
    unit = {"line": RULES.split("\n").index("    when: amount >= 60 $") + 1, "column": 25}
    assert bench("complete", **here | unit) == []
    bench.replace("shop.yaml", "paid < postage", "paid < postag")
    [problem] = bench("diagnose", depth="in force")["problems"]
    assert (problem["name"], problem["line"], problem["column"]) == ("shop.yaml", line, 16)
    with pytest.raises(Refused, match="nothing was saved"):
        bench.save()


def test_a_save_shows_its_difference_and_keeps_the_line_ends(bench, tmp_path):
    (file := tmp_path / "rules/shop.yaml").write_bytes(RULES.replace("\n", "\r\n").encode())
    bench("set_cell", **FREE_FROM, text="60")
    [change] = bench("changes")
    assert [it[0] + it[22:26] for it in change["lines"] if it[0] in "+-"] == ["-50 $", "+60 $"]
    bench.save()
    assert file.read_bytes() == RULES.replace("50 $", "60 $").replace("\n", "\r\n").encode()
    assert sorted(it.name for it in file.parent.iterdir()) == ["shop.cases.yaml", "shop.yaml", "tariff.yaml"]
    assert bench("review")["found"] == 3


def test_a_file_changed_on_disk_is_not_overwritten_silently(bench, tmp_path):
    opened = bench("read", name="shop.yaml")
    (file := tmp_path / "rules/shop.yaml").write_text(theirs := RULES + "# Theirs.\n")
    bench("edit", **opened | {"text": (mine := RULES + "# Mine.\n")})
    [shown] = bench("changes")
    assert shown["conflict"] and "-# Theirs." in shown["lines"]
    with pytest.raises(Refused, match="changed on disk"):
        bench.save()
    file.write_text(theirs := theirs + "# More.\n")
    with pytest.raises(Refused, match="since the difference was shown"):
        bench("save", seals={"shop.yaml": shown["seal"]}, overwrite=True)
    assert file.read_text() == theirs
    bench.save(overwrite=True)
    assert file.read_text() == mine


def test_a_save_that_fails_changes_no_file_and_keeps_the_edits(bench, tmp_path, monkeypatch):
    bench("set_cell", **FREE_FROM, text="60")
    bench("create", name="zone/new.yaml")
    (tmp_path / "rules/zone").write_text("A file is in the way.")
    with pytest.raises(Refused, match="not a folder"):
        bench.save()
    assert (tmp_path / "rules/shop.yaml").read_text() == RULES and len(bench("changes")) == 2


def test_a_new_file_can_be_emptied_and_filled_again(bench, tmp_path):
    bench("create", name="more.yaml")
    for text in ("", "format: 1\n"):
        bench("edit", **bench("read", name="more.yaml") | {"text": text})
    bench.save()
    assert (tmp_path / "rules/more.yaml").read_text() == "format: 1\n"


def test_two_tabs_do_not_undo_each_other(bench):
    opened = bench("read", name="shop.yaml")
    bench("edit", **opened | {"text": RULES + "# One.\n"})
    with pytest.raises(Refused, match="another tab"):
        bench("edit", **opened | {"text": RULES + "# Two.\n"})


def test_an_unsaved_edit_outlives_the_server_and_runs_do_not_see_it(tmp_path):
    settings = little_shop(tmp_path)
    with serving(settings) as bench:
        bench.replace("shop.yaml", "50 $", "[unfinished")
    assert load_rules(settings.rules).parameters["free_from"].values[0].value == 50
    with serving(settings) as bench:
        assert "[unfinished" in bench("read", name="shop.yaml")["text"]
        bench("discard", name="shop.yaml")
        assert bench("read", name="shop.yaml")["text"] == RULES


def test_a_result_becomes_a_case_with_the_value_that_the_user_gives(bench, tariff, tmp_path):
    bench("review")
    proposed = bench("propose_case", side="saved", name="postage", at={"order": "2"}, settings=[])
    assert proposed["value"] == "6"
    case = {"text": proposed["text"], "name": "postage"}
    with pytest.raises(Refused, match="not a number"):
        bench("add_case", **case, title="toys", expected="six")
    bench("add_case", **case, title="toys: $6", expected="6")
    with pytest.raises(Refused, match="this title already"):
        bench("add_case", **case, title="toys: $6", expected="6")
    bench("add_case", **case, title="toys should cost more", expected="7")
    assert [it["title"] for it in bench("cases")["failures"]] == ["toys should cost more"]
    bench.save()
    assert "1 of 4 cases failed" in tariff("test", tmp_path / "rules", "--engine", "columnar").out


def test_extended_rules_are_replaced_in_the_overlay_and_never_changed(tmp_path, tariff):
    (overlay := tmp_path / "mine").mkdir()
    (overlay / "tariff.yaml").write_text("extends: ../rules")
    name = "replacements/shop.yaml"
    with serving(little_shop(tmp_path, rules=overlay)) as bench:
        bench("review")
        bench("set_cell", **FREE_FROM | {"name": name}, text="60")
        bench("set_cell", name=name, at=["lookups", "rates", "rows", "books", 1], text="5")
        bench.replace(name, "standard: {then: rate}", "standard: {then: 2 * rate}")
        bench.replace("replacements/shop.cases.yaml", "{postage: 0}", "{postage: 10}")
        assert bench("effect")["totals"][0]["after"] == "$32" and bench("cases")["failures"] == []
        bench.save()
        bench("review")
        assert bench("totals", name="", group="", offset=0)["rows"][0]["amount"] == "$32"
        (tmp_path / "run.json").write_bytes(bench.download("record"))
    assert (tmp_path / "rules/shop.yaml").read_text() == RULES
    assert tariff("test", "--rules", overlay, "--engine", "columnar").status == 0
    assert (
        tariff("replay", tmp_path / "run.json").status
        == tariff("replay", tmp_path / "run.json", "--current-rules").status
        == 0
    )


def test_an_extended_case_that_is_renamed_still_runs_as_in_the_terminal(tmp_path, tariff):
    (overlay := tmp_path / "mine").mkdir()
    (overlay / "tariff.yaml").write_text("extends: ../rules")
    with serving(little_shop(tmp_path, rules=overlay)) as bench:
        bench("set_cell", **FREE_FROM | {"name": "replacements/shop.yaml"}, text="60")
        bench.replace("replacements/shop.cases.yaml", "{postage: 0}", "{postage: 4}")
        bench.replace("replacements/shop.cases.yaml", "on the threshold", "below the threshold")
        cases = bench("cases")
        assert (cases["all"], [it["title"] for it in cases["failures"]]) == (3, ["on the threshold"])
        bench.save()
        assert bench("cases")["all"] == 3
    assert "1 of 3 cases failed" in tariff("test", "--rules", overlay, "--engine", "columnar").out


def test_the_shipped_rules_take_no_edit_without_an_overlay(tmp_path):
    with serving(little_shop(tmp_path, rules=None, facts=[])) as bench, pytest.raises(Refused, match="never changed"):
        bench.replace("replacements/tariff.yaml", "format: 1", "format: 1  # Mine.")
