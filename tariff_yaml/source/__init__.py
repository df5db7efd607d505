"""Rule files and formulas as they were written: found, parsed and checked for shape."""
