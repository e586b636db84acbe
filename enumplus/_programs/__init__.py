"""Judging someone's own subset-sum program, as it was written. `debugging.verdict` is the way in.

This is algorithmic debugging (Shapiro, 1982), with subset sum's true answers as the oracle. The
stages are `start`, `watch` and `judge`, and `language` says what passes between them. For Python,
all but `child` runs in one process on the standard library, so it also runs in a browser.
"""
