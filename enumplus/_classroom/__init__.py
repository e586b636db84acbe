"""The lesson, and exercises that are generated from a seed and marked by the real algorithm."""
