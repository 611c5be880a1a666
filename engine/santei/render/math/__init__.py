"""Typesetting: `walk` lays a checked tree out, and `tex` and `mathml` write that layout."""
