import io
import json
import threading

import openpyxl
import pytest
from little_workbench import RULES, Refused, little_shop, serving

from tariff_engine.services import stored
from tariff_engine.workbench import desk

EVERYTHING = {"group": "", "search": "", "offset": 0}
ANN_2 = {"side": "saved", "name": "underpaid", "at": {"buyer": "Ann", "order": "2"}}


def test_findings_come_largest_first_with_totals_and_filters(bench):
    review = bench("review")
    assert (review["found"], review["fine"], review["unsettled"]) == (2, 2, 0)
    rows = bench("findings", name="", **EVERYTHING)["rows"]
    assert [(it["where"], it["size"]) for it in rows] == [("Ann · 2", ["$6"]), ("Ann · 1", ["$4"])]
    assert bench("findings", name="", **EVERYTHING | {"group": "Bo"})["count"] == 0
    assert bench("findings", name="", **EVERYTHING | {"search": "ann 1"})["count"] == 1
    assert [it["amount"] for it in bench("totals", name="", group="", offset=0)["rows"]] == ["$10"]
    by_buyer = bench("totals", name="postage", group="", offset=0)["rows"]
    assert [(it["group"], it["amount"]) for it in by_buyer] == [("Ann", "$10"), ("Bo", "$0")]


@pytest.mark.parametrize("in_memory", [10**9, 0])
def test_results_are_paged_across_batches(tmp_path, monkeypatch, in_memory):
    monkeypatch.setattr(stored, "MOST_BYTES_IN_MEMORY", in_memory)
    whole = desk.Run.batches
    cut = lambda *given, **named: (  # noqa: E731
        type(it)(it.table, it.names, part) for it in whole(*given, **named) for part in it.frame.iter_slices(35)
    )
    monkeypatch.setattr(desk.Run, "batches", cut)
    settings = little_shop(tmp_path)
    lines = (f"B{number % 3},{number:03},{number},0\n" for number in range(120))
    (tmp_path / "facts/orders.csv").write_text("buyer,order,amount,paid\n" + "".join(lines))
    with serving(settings) as bench:
        assert bench("review")["found"] == 50

        def pages(largest):
            asked = (EVERYTHING | {"offset": it, "largest": largest, "showing": "all"} for it in (0, 50, 100))
            found = [bench("results", name="doubled", **it) for it in asked]
            assert [(it["count"], len(it["rows"])) for it in found] == [(120, 50), (120, 50), (120, 20)]
            return [row["value"] for page in found for row in page["rows"]]

        assert pages(False) == [f"${2 * it}" for start in range(3) for it in range(start, 120, 3)]
        assert pages(True) == [f"${2 * it}" for it in reversed(range(120))]


def test_a_load_shows_progress_and_can_be_cancelled(bench, monkeypatch):
    started, released, ended = threading.Event(), threading.Event(), threading.Event()

    def slowly(*_, progress, **__):
        try:
            progress(1, 4)
            started.set()
            released.wait(60)
            progress(2, 4)
        finally:
            ended.set()
        pytest.fail("the reading went on after it was cancelled")

    with monkeypatch.context() as patch:
        patch.setattr(desk, "load_facts", slowly)
        job = json.loads(bench.post("api/review", "{}").body)["job"]
        assert started.wait(60)
        joined = json.loads(bench.post("api/review", "{}").body)
        assert (joined["job"], joined["doing"], joined["share"]) == (job, "Reading the facts", 0.25)
        assert json.loads(bench.post(f"cancel/{job}").body) == {"cancelled": True}
        released.set()
        assert ended.wait(60)
    with pytest.raises(Refused, match="no facts are loaded"):
        bench("findings", name="", **EVERYTHING)
    assert bench("review")["found"] == 2


def test_an_explanation_and_what_if(bench):
    bench("review")
    why = bench("explain", **ANN_2, settings=[])
    assert why["tree"]["text"] == "Ann · 2: postage is UNDERPAID" and ["paid", "5"] in why["facts"]
    assert why["tree"]["place"]["name"] == "shop.yaml"
    assert bench("explain", **ANN_2, settings=["paid=6"])["tree"]["text"] == "Ann · 2: postage is paid"
    assert "paid is at least $6" in bench("flip", **ANN_2, settings=[])
    with pytest.raises(Refused, match="not a number"):
        bench("explain", **ANN_2, settings=["paid=six"])


def test_the_source_text_stands_beside_an_explanation(tmp_path, tariff):
    words = "A buyer who has paid less than the postage owes the rest."
    (documents := tmp_path / "terms.txt").write_text(f"Terms of sale\n\n{words}\n\nGoods stay ours until then.\n")
    settings = little_shop(tmp_path, sources=documents)
    assert tariff("sources", documents, "--rules", settings.rules, "--pin", "§3", "--quote", "paid less").status == 0
    with serving(settings) as bench:
        bench("review")
        [passage] = bench("explain", **ANN_2, settings=[])["passages"]
    assert (passage["cite"], passage["text"]) == ("§3", words)


def test_an_amendment_is_compared_and_then_used(bench):
    bench("review")
    difference = bench("compare", on=["sale"])
    assert [(it["name"], it["change"]) for it in difference["groups"]] == [("Ann", "-$5")]
    assert difference["findings"] == [{"title": "postage is UNDERPAID", "before": 2, "after": 1}]
    assert bench("review")["found"] == 2
    bench("switch", on=["sale"])
    assert bench("review")["found"] == 1


def test_the_downloads_are_those_of_the_command_line(bench, tariff, tmp_path):
    bench("switch", on=["sale"])
    bench("review")
    words = ("run", tmp_path / "facts", "--rules", tmp_path / "rules", "--with", "sale")
    assert tariff(*words, "--out", tmp_path / "report.html", "--record", tmp_path / "run.json").status == 0
    assert bench.download("report") == (tmp_path / "report.html").read_bytes()
    assert "orders" in openpyxl.load_workbook(io.BytesIO(bench.download("workbook"))).sheetnames
    (record := tmp_path / "Downloads/deep/run.json").parent.mkdir(parents=True)
    record.write_bytes(bench.download("record"))
    assert json.loads(record.read_text())["results"] == json.loads((tmp_path / "run.json").read_text())["results"]
    assert tariff("replay", record).status == 0


def test_a_file_that_changes_is_noticed_and_never_misrecorded(bench, tmp_path):
    bench("review")
    before = bench("state")["revision"]
    (tmp_path / "facts/orders.csv").write_text("buyer,order,amount,paid\nAnn,1,10,4\n")
    assert bench("state")["revision"] != before
    with pytest.raises(Refused, match="have changed since"):
        bench.download("record")
    assert bench("review")["found"] == 0


def test_a_report_of_the_old_rules_is_not_given_after_a_save(bench):
    bench("review")
    bench.replace("shop.yaml", "toy,  6 $", "toy,  777 $")
    assert b"$777" not in bench.download("report")
    bench.save()
    with pytest.raises(Refused, match="have changed since"):
        bench.download("report")
    bench("review")
    assert b"$777" in bench.download("report")


def test_without_defaults_it_agrees_with_the_command_line(tariff, tmp_path):
    settings = little_shop(tmp_path, defaults=False)
    (tmp_path / "facts/orders.csv").write_text("buyer,order,amount,paid,kind\nAnn,1,10,0,book\nAnn,2,20,0,\n")
    words = ("run", tmp_path / "facts", "--rules", tmp_path / "rules", "--no-defaults")
    tariff(*words, "--out", tmp_path / "report.html")
    with serving(settings) as bench:
        assert bench("review")["found"] == 1
        assert bench.download("report") == (tmp_path / "report.html").read_bytes()
        (tmp_path / "run.json").write_bytes(bench.download("record"))
        bench.replace("shop.yaml", "book, 4 $", "book, 5 $")
        [total] = bench("effect")["totals"]
        assert (total["change"], total["note"]) == ("+$1", "without 1 not determined")
        assert "UNDERPAID" not in bench("explain", **ANN_2 | {"side": "edited"}, settings=[])["tree"]["text"]
        with pytest.raises(Refused, match="with the defaults"):
            bench("propose_case", **ANN_2, settings=[])
    assert tariff("replay", tmp_path / "run.json").status == 0


def test_a_missing_fact_names_the_key_that_two_files_spell_differently(tmp_path):
    settings = little_shop(tmp_path)
    with (tmp_path / "rules/tariff.yaml").open("a") as tables:
        tables.write("  buyers:\n    keys: [buyer]\n    facts:\n      rebate: {type: $}\n")
    (tmp_path / "rules/shop.yaml").write_text(RULES.replace("paid < postage", "paid + rebate < postage"))
    (tmp_path / "facts/buyers.csv").write_text("buyer,rebate\nAnn,0\nBob,0\n")
    with serving(settings) as bench:
        [missing] = bench("review")["missing"]
        assert missing["remark"] == "orders names buyer Bo, but buyers has rows only for buyer Ann and Bob."


def test_an_error_points_at_its_cell_and_the_file_can_be_left_out(bench):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "orders"
    for row in (["buyer", "order", "amount"], ["Cy", 5, 1], ["Cy", 6, "lots"]):
        book.active.append(row)
    book.save(content)
    path = json.loads(bench.post("upload?name=more.xlsx", content.getvalue()).body)["result"]
    with pytest.raises(Refused) as refused:
        bench("review")
    found = bench("locate", **refused.value.args[1]["problems"][0]["cell"])
    assert (found["line"], [dict(found["rows"])[3][at] for at in found["marked"]]) == (3, ["lots"])
    bench("use_files", paths=[path], used=False)
    assert bench("review")["found"] == 2


def test_a_workbook_of_notes_alone_is_not_blamed_on_the_rules(bench):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Read me"
    book.active.append(["The orders follow next week."])
    book.save(content)
    bench.post("upload?name=notes.xlsx", content.getvalue())
    notes = bench("files")["files"][0]
    assert (notes["name"], notes["sheets"], notes["remark"]) == ("notes.xlsx", [], "it has no sheet of facts")


def test_a_mapping_is_previewed_saved_and_read_by_the_command_line(tmp_path, tariff):
    settings = little_shop(tmp_path, facts=[])
    with serving(settings) as bench:
        where = {
            "path": json.loads(bench.post("upload?name=till.csv", "No.,Sum,paid\n7,12,1\n").body)["result"],
            "part": "",
        }
        assert bench("files")["files"][0]["sheets"][0]["table"] == ""
        assert bench("suggest_mapping", **where, table="orders")["columns"]["paid"] == {"from": "paid"}
        columns = {"buyer": {"value": "Di: #1"}, "order": {"from": "No."}, "amount": {"from": "Sum"}}
        text = bench("write_mapping", **where, table="orders", files="till*.csv", columns=columns)
        assert bench("preview_mapping", **where, text=text)["rows"] == [["Di: #1", "7", "$12", "$1"]]
        with pytest.raises(Refused, match="Total"):
            bench("save_mapping", **where, text=text.replace("Sum", "Total"))
        assert bench("save_mapping", **where, text=text) == bench("save_mapping", **where, text=text)
        assert bench("review")["found"] == 1
    assert "UNDERPAID" in tariff("run", tmp_path / "work/facts", "--rules", settings.rules).out
    with serving(settings) as bench:
        assert [it["used"] for it in bench("files")["files"]] == [False]
