"""The evaluators: row by row, on a Rete network, and a column at a time."""
