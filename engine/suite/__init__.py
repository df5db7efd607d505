"""Cases, and how well they test the rules."""
