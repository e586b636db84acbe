"""A recorded search: its events, its file, and its tree."""
