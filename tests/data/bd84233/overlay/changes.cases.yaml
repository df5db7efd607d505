# yaml-language-server: $schema=./.schemas/cases.schema.json
# Add cases below: each has `- case:` with a title, `given:` with the facts, and `expect:` with the results.
