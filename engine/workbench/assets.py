"""Where the page's own files are, and whether the build could fetch its editor."""

from __future__ import annotations

import json
from pathlib import Path

PAGE = Path(__file__).with_name("page.html")
STATIC = Path(__file__).with_name("static")
REPORT_ASSETS = Path(__file__).parents[1] / "output" / "html" / "assets"


def editor_modules() -> dict[str, str]:
    """The file for each of CodeMirror's imports. It is empty if they could not be had at installation."""
    index = STATIC / "vendor" / "index.json"
    modules: dict[str, str] = json.loads(index.read_bytes())["modules"] if index.is_file() else {}
    return modules
