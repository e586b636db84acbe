"""The Solutions page."""
