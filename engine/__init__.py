"""Exact, explained determinations under an electricity market tariff."""

__version__ = "0.1.0"
