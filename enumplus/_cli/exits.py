"""Exit codes, other than 0 for an answer."""

FAULT = 1
BAD_INPUT = 2
UNDECIDED = 3
