"""The exercise card's Python side. It also runs in a browser, so it needs no compiled package."""
