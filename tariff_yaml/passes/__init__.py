"""Compiling the determinations, in the order in which they use one another."""
