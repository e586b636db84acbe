"""Running Python code in this process, with probes."""
