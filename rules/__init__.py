"""The provisions that ship with the package, as YAML."""
