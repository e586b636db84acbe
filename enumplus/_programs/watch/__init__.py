"""Running a program once, and noting what it does."""
