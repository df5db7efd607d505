"""The HTML report and the rulebook."""
