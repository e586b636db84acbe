"""A run: the calls and cells of a textbook algorithm or of someone's program, and its file."""
