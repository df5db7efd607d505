"""Results for people and programs: the terminal, files, workbooks and pages."""
