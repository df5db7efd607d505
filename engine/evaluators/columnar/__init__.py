"""The Program worked out a column at a time, on Polars."""
