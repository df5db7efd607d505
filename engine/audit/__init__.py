"""Comparing, recording and replaying runs."""
