"""A module for each command: its summary, example, arguments and `run`."""
