"""What the files declare once amendments are applied: tables, parameters, lookups and names."""
