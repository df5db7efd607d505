"""Trying the laws on generated days, and cutting a day that breaks one down to a case."""
