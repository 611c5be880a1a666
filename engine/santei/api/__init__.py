"""What Python programs use; the package exports it."""
