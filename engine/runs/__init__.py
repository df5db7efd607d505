"""A run, its summary, and what its results rest on."""
