"""W: how many subsets have each sum."""
