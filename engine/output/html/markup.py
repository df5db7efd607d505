"""A template as one offline page. Whatever is not Markup is escaped, and only the page's own script may run."""

from __future__ import annotations

import base64
import hashlib
from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from tariff_yaml.problems import printable

from ... import __version__
from ...model.formatting import counted, show, show_cell
from .naming import anchor, sentence, spaced
from .prose import in_words, link


def render(kind: str, template: str, **context: Any) -> bytes:
    """`kind` names the style sheet and the script that join the common ones."""
    style, script = (_asset(f"page.{ending}") + _asset(f"{kind}.{ending}") for ending in ("css", "js"))
    policy = (
        f"default-src 'none'; style-src '{_digest(style)}'; script-src '{_digest(script)}'; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )
    fixed = {"style": Markup(style), "script": Markup(script), "policy": Markup(policy)}
    return _environment().get_template(template).render(context | fixed).encode(errors="backslashreplace")


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(str(__package__)),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_visible,
    )
    environment.filters |= {"spaced": spaced, "sentence": sentence, "counted": counted, "grouped": "{:,}".format}
    environment.globals |= {"anchor": anchor, "show": show, "show_cell": show_cell, "version": __version__}
    environment.globals |= {"link": link, "in_words": in_words}
    return environment


def _visible(value: Any) -> Any:
    """Control characters are spelt out: a right-to-left override could make one name pass for another."""
    if not isinstance(value, str):
        return value
    return Markup(printable(value)) if isinstance(value, Markup) else printable(value)


def _asset(name: str) -> str:
    return (files(str(__package__)) / "assets" / name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
