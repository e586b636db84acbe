"""A problem in positive whole numbers, and seeded and ready-made instances."""
