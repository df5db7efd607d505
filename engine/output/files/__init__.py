"""JSON Lines, CSV, Parquet and JUnit XML."""
