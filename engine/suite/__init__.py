"""Cases, coverage and mutation."""
