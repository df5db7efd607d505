import re
import shutil
from pathlib import Path
from textwrap import dedent

import pytest

ROOT = Path(__file__).parents[3]


@pytest.fixture
def manual():
    """The manual's laws and checks, and its recipe."""
    return re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/laws.md").read_text("utf-8"), re.DOTALL)


@pytest.fixture
def library(tmp_path, monkeypatch):
    """A copy of the library's rules with further files: `library(laws="…")`."""
    monkeypatch.chdir(tmp_path)
    folder = Path(shutil.copytree(ROOT / "examples/library", "library"))

    def add(**files):
        for name, text in files.items():
            (folder / f"{name}.yaml").write_text(dedent(text), "utf-8")
        return folder

    return add
