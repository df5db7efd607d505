from little_rules import TABLES, one_formula

from tariff_engine.explain import chosen_result


def test_reading_a_table_again_in_full_does_not_forget_that_an_empty_file_was_given(tariff, tmp_path, monkeypatch):
    rules, facts = tmp_path / "rules", tmp_path / "facts"
    rules.mkdir()
    facts.mkdir()
    formula = "sum(scheduled over unit_hours per hour) + sum(1 MW over starts per unit)"
    (rules / "tables.yaml").write_text(TABLES)
    (rules / "x.yaml").write_text(one_formula("unit_hours", formula))
    (facts / "unit_hours.csv").write_text("unit,hour,scheduled\nA,2024-01-01 00:00,1\nB,2024-01-01 00:00,3\n")
    (facts / "starts.csv").write_text("unit,start,ready_at\n")
    monkeypatch.setattr(chosen_result, "_LARGE_BYTES", 0)
    out = tariff("explain", "x", facts, "--rules", rules, "--at", "unit=A").out
    assert "x is 4 MW" in out
    assert "Assumed" not in out  # A file with no rows says that there are none.
