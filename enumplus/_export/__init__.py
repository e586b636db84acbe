"""A trace or a run as something to take away: a web page, a figure or a graph."""
