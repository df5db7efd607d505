"""The meaning of the language, one row at a time, in exact arithmetic."""
