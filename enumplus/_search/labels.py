"""The search's options in plain words. Links, files and flags keep the values."""

from typing import NamedTuple


class Label(NamedTuple):
    """What a value is called, and a line that explains it, if it needs one."""

    name: str
    caption: str = ""


TITLES = {"pruning": "Remembers", "order": "Goes first", "preset": "Version"}
LABELS = {
    "pruning": {
        "bounds": Label("Block bounds", "Whole gaps between sums"),
        "exact": Label("Ordinary memo", "Only the residuals asked for"),
        "none": Label("Nothing stored", "Still cuts residuals out of reach"),
    },
    "order": {
        "heuristic": Label("Nearer the centre", "The paper’s heuristic"),
        "take-first": Label("Always take"),
        "skip-first": Label("Always skip"),
    },
    "preset": {
        "standard": Label("Corrected algorithm", "The paper’s Algorithm 2"),
        "figure1": Label("As in Figure 1", "The paper’s walk-through"),
    },
}
