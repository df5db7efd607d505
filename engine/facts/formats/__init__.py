"""CSV, Excel, Parquet, JSON, YAML and data frames, each reduced to a Sheet."""
