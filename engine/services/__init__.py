"""Calls that the command line, the workbench and the language server share."""
