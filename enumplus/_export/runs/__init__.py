"""Figures and graphs of a run. They are drawn from its scene, and so know no algorithm."""
