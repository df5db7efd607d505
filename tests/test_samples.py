"""Made-up samples, whose expected records were worked out apart from this engine, and PJM's own exports."""

import json
import re
import shlex
from pathlib import Path

import pytest

SAMPLES = Path(__file__).with_name("data") / "samples"
PRICE_FILES = ("da_hrl_lmps_westernhub_2022.csv", "rt_hrl_lmps_westernhub_2022.csv")
OFFERS = "energy_market_offers_2023-02-28_am.csv"


def parsed(text):
    return [json.loads(line) for line in text.splitlines()]


def identity(record):
    return record["name"], *sorted(record["keys"].items())


@pytest.mark.parametrize("sample", [*sorted(path.name for path in SAMPLES.iterdir()), "real_prices"])
def test_every_expected_record_is_among_the_output(tariff, request, engine, sample):
    folder, exports = SAMPLES / sample, []
    if sample == "real_prices":
        shared = request.getfixturevalue("shared")
        folder, exports = shared / "samples" / sample, [shared / "data" / name for name in PRICE_FILES]
    outcome = tariff("run", folder / "facts", *exports, "--format", "jsonl", "--engine", engine)
    assert outcome.status == 0, outcome.err
    output = parsed(outcome.out)
    got = {identity(record): record for record in output}
    assert len(got) == len(output)
    expected = parsed((folder / "expected.jsonl").read_text(encoding="utf-8"))
    assert expected
    assert [{field: got.get(identity(record), {}).get(field) for field in record} for record in expected] == expected


def test_every_real_offer_is_within_the_cap(tariff, shared):
    outcome = tariff("run", shared / "data" / OFFERS)
    assert outcome.status == 0
    assert re.search(r"5,484 of 5,484 .* energy_price_compliant", outcome.out)
    assert "gas_use" not in outcome.out
    assert len(outcome.out.splitlines()) < 40
    only = tariff("run", shared / "data" / OFFERS, "--only", "energy_price_compliant", "--format", "jsonl", "--strict")
    assert (only.status, [record["value"] for record in parsed(only.out)]) == (0, [True] * 5484)


def test_real_suspension_prices_are_shown_to_whoever_asks(tariff, shared):
    exports = [shared / "data" / name for name in PRICE_FILES]
    outcome = tariff("run", *exports, shared / "samples" / "real_prices" / "facts", "--only", "suspension_price")
    for record in parsed((shared / "samples" / "real_prices" / "expected.jsonl").read_text(encoding="utf-8")):
        hour = record["keys"]["hour"][:16].replace("T", " ")
        assert re.search(rf"{hour} E[SD]T +\${record['value']}0?/MWh", outcome.out.replace(",", ""))


@pytest.mark.parametrize("sample", ["offer_caps", "gas_use", "suspension"])
def test_the_commands_in_a_summary_work(tariff, sample):
    lines = tariff("run", SAMPLES / sample / "facts").out.splitlines()
    commands = [shlex.split(line)[1:] for line in lines if line.strip().startswith("tariff explain")]
    assert commands
    assert [tariff(*command).status for command in commands] == [0] * len(commands)
