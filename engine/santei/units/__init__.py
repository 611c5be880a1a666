"""Units: what they measure, how people spell them, and how values convert."""
