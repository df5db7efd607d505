"""The Program as Polars queries."""
