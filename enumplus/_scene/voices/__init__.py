"""What is said of a run: of someone's program, or of each of the textbook's algorithms."""
