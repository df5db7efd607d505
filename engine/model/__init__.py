"""A result at one row, and how values are written as text."""
