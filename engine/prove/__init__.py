"""Proofs about rules, with Z3."""
