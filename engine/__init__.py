"""Evaluate and explain."""
