"""From a formula's syntax to a checked expression."""
