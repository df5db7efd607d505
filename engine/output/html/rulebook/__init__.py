"""The rulebook: every provision in words."""
