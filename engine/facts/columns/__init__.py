"""Reading a sheet's rows, a column at a time."""
