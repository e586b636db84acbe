"""The three lectures. Each stop of the first two is a function of the items and the target."""
