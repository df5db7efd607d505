"""The README's commands run, its explanation is the demo's, and the manual's links lead somewhere."""

import re
import shlex
from pathlib import Path

ROOT = Path(__file__).parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")


def test_every_command_runs(tariff, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # The workbench serves until it is stopped, and has tests of its own.
    commands = re.findall(r"(?m)^tariff (?!open\b).*", README)
    assert len(commands) > 5
    for command in commands:
        assert tariff(*shlex.split(command, comments=True)[1:]).status == 0, command


def test_the_explanation_is_the_demos(tariff):
    def words(text):
        return " ".join(re.sub("[│├└─]", " ", text).split())

    printed = words(tariff("demo").out)
    for line in re.search(r"(?s)```text\n(.*?)```", README)[1].splitlines():
        assert words(line) in printed


def test_links_lead_to_files():
    for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/**/*.md")]:
        for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
