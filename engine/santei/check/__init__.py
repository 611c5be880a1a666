"""Proofs made on load: the order of evaluation, and the units."""
