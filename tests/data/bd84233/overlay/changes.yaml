# yaml-language-server: $schema=./.schemas/rules.schema.json
format: 1
rule_set: overlay
status: draft
amendment: overlay

# Add `tables`, `parameters` and `determinations` below. `tariff list` shows the names that exist already.
# A parameter or a rule with one of those names replaces it, and `repeal` takes one away.
