# yaml-language-server: $schema=./.schemas/rules.schema.json
format: 1

# This folder is read on top of the rules that come with the program.
extends: shipped

amendments:
  overlay:
    title: The changes in this folder
    default: on
