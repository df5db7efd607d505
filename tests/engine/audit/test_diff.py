import shlex
import shutil

import pytest
from small_market import MARKET, csv_rows, edit, in_the_market, lay_out, many_hours, records, words  # noqa: F401

from tariff_engine.audit import alignment
from tariff_engine.evaluators.columnar import batches

PEAK = ("diff", *MARKET, "--with", "peak")
EDITED = ("diff", *MARKET, "--against", "edited")


def edited(old, new):
    shutil.copytree("rules", "edited")
    edit("edited/market.yaml", old, new)


def changes(outcome):
    def side(record):
        return record and (record["status"] if record["value"] is None else record["value"])

    found = records(outcome.out)
    return [
        (it["name"], next(iter(it["keys"].values())), side(it["before"]), side(it["after"]), it["change"])
        for it in found
    ]


def test_dollars_by_plant_largest_first_and_the_rule_behind_each_change(tariff, engine):
    outcome = tariff(*PEAK, "--engine", engine)
    text = words(outcome.out)
    # A: pay 200 - 10 and a refund of 50; then 200 more pay and a fee of 5. B: 1,200 doubled. C2 names no plant.
    assert (
        "Dollars by plant, largest change first plant before after change"
        " B $1,200 $2,400 +$1,200 without 1 not determined pay $1,200 $2,400 +$1,200 without 1 not determined"
        " A $240 $445 +$205 pay $190 $390 +$200 handling_fee $0 $5 +$5"
        " (no plant) $70 $77 +$7 handling_fee $0 $7 +$7"
        " All together $1,510 $2,922 +$1,412 without 1 not determined"
    ) in text
    assert "pay: 2 of 4 2 from rule metered to rule doubled §6 B · 2024-01-01 05:00 EST $1,200 → $2,400 +$1,200" in text
    assert "Only after handling_fee: 2 results" in text
    assert outcome.status == 0
    for line in outcome.out.splitlines():
        if line.strip().startswith("tariff explain pay"):
            assert "$2,400" in tariff(*shlex.split(line)[1:]).out


def test_every_change_as_a_record(tariff, engine):
    outcome = tariff(*PEAK, "--format", "jsonl", "--engine", engine)
    assert sorted(changes(outcome)) == [
        ("handling_fee", "C1", None, "5", "5"),
        ("handling_fee", "C2", None, "7", "7"),
        ("pay", "A", "200", "400", "200"),
        ("pay", "B", "1200", "2400", "1200"),
    ]
    pay = next(record for record in records(outcome.out) if record["name"] == "pay")
    assert pay["after"] == {"value": "400", "unit": "$", "status": "determined", "rule": "doubled", "cite": "§6"}


def test_every_change_as_csv(tariff):
    header, *rows = csv_rows(tariff(*PEAK, "--only", "handling_fee", "--format", "csv").out)
    assert header == ["name", "claim", "before", "before_rule", "after", "after_rule", "change", "value_unit"]
    assert rows[0] == ["handling_fee", "C1", "", "absent", "5", "handling_fee", "5", "$"]


def test_taking_an_amendment_away(tariff):
    edit("rules/market.yaml", "at high output}", "at high output, default: on}")
    text = words(tariff("diff", *MARKET, "--without", "peak").out)
    assert "All together $2,922 $1,510 -$1,412" in text
    assert "Only before handling_fee: 2 results" in text


def test_an_amendment_on_both_sides_of_an_edit(tariff):
    edited("is: cost}", "is: cost - 1 $}")
    assert [change[0] for change in changes(tariff(*EDITED, "--both-with", "peak", "--format", "jsonl"))] == [
        "refund"
    ] * 2


def test_a_result_that_becomes_unknown_is_not_a_loss(tariff):
    edited("then: mw * 1 h * price", "then: mw * 1 h * price + fuel * 1 $/MMBtu")
    assert changes(tariff(*EDITED, "--format", "jsonl"))[0] == ("pay", "A", "200", "unknown", None)
    text = words(tariff(*EDITED).out)
    assert "A unknown 2 not determined B unknown 2 not determined" in text
    assert "$0" not in text
    assert "-$" not in text.partition("pay: 3 of 4")[0]


def test_a_total_that_ceases_to_apply_is_a_loss(tariff):
    edited("when: mw != 0 MW", "when: mw > 10 MW")
    assert changes(tariff(*EDITED, "--format", "jsonl")) == [
        ("pay", "A", "200", "not_applicable", "-200"),
        ("pay", "A", "-10", "not_applicable", "10"),
    ]


def test_rows_that_appear(tariff, engine):
    edited("determinations:", "rows:\n  hours: {each: [plants, clock]}\ndeterminations:")
    for folder in ("rules", "edited"):
        edit(f"{folder}/market.yaml", "tables:\n", "tables:\n  clock: {keys: [hour]}\n")
    [new] = records(tariff(*EDITED, "--only", "pay", "--format", "jsonl", "--engine", engine).out)
    assert (new["keys"], new["before"]) == ({"plant": "B", "hour": "2024-07-01T05:00:00-04:00"}, None)
    assert "from no such row to unknown" in tariff(*EDITED, "--only", "pay").out


def test_a_determination_whose_type_changes_is_one_gone_and_one_new(tariff):
    edited("total: yes, is: cost}", "is: cost > 60 $}")
    assert changes(tariff(*EDITED, "--format", "jsonl")) == [
        ("refund", "C1", "50", None, "-50"),
        ("refund", "C2", "70", None, "-70"),
        ("refund", "C1", None, False, None),
        ("refund", "C2", None, True, None),
    ]


def test_the_same_value_by_another_rule_or_another_sum_is_no_change(tariff):
    edited(
        "metered: {cite: §1, when: mw != 0 MW, then: mw", "measured: {cite: §1, when: mw != 0 MW, then: 1 / 3 * 3 * mw"
    )
    edit("edited/peak.yaml", "metered", "measured")
    text = words(tariff(*EDITED).out)
    assert "nothing changes in 21 results" in text
    assert "The same value by another rule: pay (3)." in text


def test_a_column_that_only_one_side_can_be_given(tariff):
    lay_out(claims="claim,cost,handling_fee\nC1,50,9\n")
    assert ("handling_fee", "C1", None, "9", "9") in changes(tariff(*PEAK, "--format", "jsonl"))


def test_each_side_reads_the_facts_in_its_own_units(tariff):
    edited("limit: {type: MW}", "limit: {type: kW}")
    assert ("within_limit", "A", True, False, None) in changes(tariff(*EDITED, "--format", "jsonl"))


def test_many_batches_set_aside_on_disk(tariff, monkeypatch):
    lay_out(hours=many_hours(3, 2), claims=None)
    monkeypatch.setattr(batches, "BATCH_ROWS", 50)
    monkeypatch.setattr(alignment, "_ROWS_A_PIECE", 37)
    monkeypatch.setattr(alignment, "_BYTES_IN_MEMORY", 1)
    text = words(tariff(*PEAK).out)
    # Each plant is at 10, 11 and 12 MW four times, and 1 to 12 MW add up to 78.
    assert "P01 $3,120 $4,440 +$1,320" in text
    assert "pay: 36 of 144" in text


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ([], "Add --with NAME"),
        (["--with", "peek"], "Did you mean peak?"),
        (["--against", "nowhere"], "there is no rules folder"),
        (["--with", "peak", "--only", "handling"], "Did you mean handling_fee?"),
        (["--with", "peak", "--out", "a.parquet"], "does not say what to write"),
    ],
)
def test_bad_usage(tariff, flags, message):
    outcome = tariff("diff", *MARKET, *flags)
    assert (outcome.status, message in outcome.err) == (2, True)


def test_a_switch_that_changes_nothing_is_pointed_out(tariff):
    assert "Did you mean --with peak?" in tariff("diff", *MARKET, "--without", "peak").err
