"""Explanations, statements of money, and what-if."""
