"""What people read: the terminal, pages, workbooks and result files."""
