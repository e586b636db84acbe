"""Exit codes, other than 0 for an answer."""

FAULT = 1
BAD_INPUT = 2
UNDECIDED = 3

OF_VERDICT = {"correct": 0, "fault": FAULT, "unfinished": UNDECIDED, "unjudged": UNDECIDED}
