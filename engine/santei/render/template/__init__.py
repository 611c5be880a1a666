"""Files of inputs to fill in, derived from a methodology."""
