"""Seeded sweeps that test the preprint's claims."""
