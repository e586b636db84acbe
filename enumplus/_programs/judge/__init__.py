"""From the runs of a program to the verdict on it. Nothing here knows a language."""
