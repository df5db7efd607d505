"""Reading one cell: a number, a time, a curve, a choice."""
