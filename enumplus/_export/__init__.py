"""A trace as something to take away: a web page, a figure or a graph."""
