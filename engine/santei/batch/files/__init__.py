"""Tables in files, read and written a piece at a time."""
