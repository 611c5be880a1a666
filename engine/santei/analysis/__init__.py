"""What is worked out from a run: its steps, its uncertainty, goals and differences."""
