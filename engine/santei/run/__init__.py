"""Evaluation: compiled once, for one project or for many at a time."""
