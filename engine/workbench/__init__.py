"""`tariff open`: a local server and its page."""
