"""What an editor asks about a rules folder: problems, completions, descriptions, definitions, uses and renames."""
