"""Exact, explained determinations under an electricity market tariff.

The names here are the whole public API; docs/api.md is its manual. Every submodule is internal.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

if TYPE_CHECKING:
    from tariff_yaml import Program, TariffError, load_rules

    from .answers import Result, Results
    from .api import Explanation, evaluate, explain_result, read_facts
    from .facts.options import ReadOptions
    from .facts.store.tables import Facts
    from .model.cells import Status
    from .session import Change, Firing, Session

__all__ = [
    "Change", "Explanation", "Facts", "Firing", "Program", "ReadOptions", "Result", "Results", "Session", "Status",
    "TariffError", "evaluate", "explain_result", "load_rules", "read_facts",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command line does not wait for Polars before it knows that it needs it.
    if name in __all__:
        for home in ("tariff_yaml", ".model.cells", ".api", ".session"):
            if hasattr(module := import_module(home, __name__), name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
