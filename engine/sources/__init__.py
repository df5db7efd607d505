"""The passages of the source texts that rules rest on, found in the copies that a user holds."""
