"""Bytes to located data: files, encodings, YAML and JSON, sheets, and numbers as people type them."""
