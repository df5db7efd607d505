"""Follows docs/tutorial.md as a reader would: its edits, its commands, and the output that it shows."""

import re
import shlex
from pathlib import Path

TUTORIAL = Path(__file__).parents[1] / "docs" / "tutorial.md"

STEP = re.compile(
    r"(?P<verb>Add this to the end of|Save this as)\s+`(?P<file>[^`]+)`[^`]*```\w+\n(?P<text>.*?)```"
    r"|In\s+`(?P<edited>[^`]+)`,\s+change\s+`(?P<old>[^`]+)`\s+to\s+`(?P<new>[^`]+)`"
    r"|```console\n\$ tariff (?P<command>[^\n]+)\n(?P<output>.*?)```",
    re.DOTALL,
)


def test_every_block_is_a_step():
    page = TUTORIAL.read_text(encoding="utf-8")
    assert sum(step[0].count("```") for step in STEP.finditer(page)) == page.count("```") > 0


def test_the_tutorial_works_as_written(tariff, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "120")
    for step in STEP.finditer(TUTORIAL.read_text(encoding="utf-8")):
        if step["file"]:
            assert Path(step["file"]).exists() == step["verb"].startswith("Add")
            with open(step["file"], "a", encoding="utf-8") as file:
                file.write(step["text"])
        elif step["edited"]:
            text = Path(step["edited"]).read_text(encoding="utf-8")
            assert text.count(step["old"]) == 1
            Path(step["edited"]).write_text(text.replace(step["old"], step["new"]), encoding="utf-8")
        else:
            outcome = tariff(*shlex.split(step["command"]))
            shown = ".*".join(map(re.escape, step["output"].split("...")))
            printed = outcome.out + outcome.err
            assert re.fullmatch(shown, printed, re.DOTALL), f"tariff {step['command']} printed:\n{printed}"
