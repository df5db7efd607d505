import pytest

from tariff_yaml import TariffError
from tariff_yaml.source.documents import parse_document


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("a: {price: $1,425}", 14),
        ("a: {price: 1,425.50, unit: U}", 13),
        ("a: {price: 1,250,000 MW}", 13),
        ("a: {price: 12,5}", 14),
        ("a: {curve: 200@1,425 400@1,500}", 17),
        ("a: {on: Jan 5, 2024}", 14),
        ("a: {owner: Smith, Inc}", 17),
        ("a: [$1,425]", 7),
        ("a: [$900, $125,425]", 15),
        ("a: [1,000]", 6),
        ("a: [1,425, 900]", 6),
        ("unit: CT #1", 10),
        ("unit: Bergen 2 #1A  # the old one", 16),
        ("unit: Peaker #2 North", 14),
        ("unit: #1", 7),
        ("- é #12", 5),
        ("- {unit: CT #1,\n   node: 5}", 13),
        ("- {unit: CT #1, node: 5}\n- {unit: B}", 13),
    ],
)
def test_a_value_that_yaml_would_cut_is_refused_where_it_is_cut(text, column):
    with pytest.raises(TariffError, match="in quotes") as caught:
        parse_document(text, "f.yaml", strict=True)
    assert str(caught.value.problems[0].place) == f"f.yaml:1:{column}"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a: [1,2,3]", ["1", "2", "3"]),
        ("a: [50,100,200]", ["50", "100", "200"]),
        ("a: [100,200, 300]", ["100", "200", "300"]),
        ("a: [$100,$200]", ["$100", "$200"]),
        ("a: [007,008]", ["007", "008"]),
        ("a: [1.5,100, 2]", ["1.5", "100", "2"]),
        ("a: [[50,100], [60,200]]", [["50", "100"], ["60", "200"]]),
        ("a: {x: 1,425: 2}", {"x": "1", "425": "2"}),
        ("a: {x: 1, Y: }", {"x": "1", "Y": ""}),
        ('a: {x: "$1,425"}', {"x": "$1,425"}),
        ("a: $1,425", "$1,425"),
        ('a: "CT #1"', "CT #1"),
        ("a: CT#1", "CT#1"),
        ("a: CT # 1", "CT"),
        ("a: CT  #1", "CT"),
        ("a: CT #see below", "CT"),
        ("a: CT #TODO", "CT"),
        ("a: 5 #1", "5"),
        ("a: yes #1", "yes"),
        ("a: x + y #2", "x + y"),
        ("a: cost #1 of the three grounds", "cost"),
        ("a: #N/A", ""),
    ],
)
def test_sound_yaml_keeps_its_meaning(text, value):
    assert parse_document(text, "f.yaml", strict=True) == {"a": value}


def test_a_stored_rule_file_with_such_a_comment_still_opens_and_check_warns(tariff, tmp_path):
    (tmp_path / "units.yaml").write_text("tables:\n  units:\n    keys: [unit]\n    label: Unit #2\n")
    status, _, error = tariff("check", tmp_path)
    assert (status, "warning: YAML takes #2 for a comment" in error) == (0, True)
