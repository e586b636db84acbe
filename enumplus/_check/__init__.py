"""Judging traces: one against the truth, or two against each other."""
