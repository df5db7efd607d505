"""Typed tables of facts, in memory or spilled to disk."""
