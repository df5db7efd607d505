"""Columns of exact numbers, texts and truths, and the arithmetic and searches on them."""
