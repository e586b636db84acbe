"""Speed and memory, as ratios within one run. Run each alone: `python -m benchmarks.NAME`."""
