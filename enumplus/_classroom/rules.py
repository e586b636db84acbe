"""The rules of the search, as the exercise card and the worksheet state them."""

HEURISTIC = (
    "Go first to the branch whose residual is nearer the centre, half the sum of the items left "
    "after this one. In a tie, take goes first."
)

# Each has a word to set in bold, and the rest of its sentence.
RULES = (
    (
        "Node (k, v)",
        "looks for the residual v among the items from the k-th on. S[k] is their sum.",
    ),
    ("Solution", "if v is 0, S[k], or an end of a bound in V[k]. Stop."),
    ("Leaf", "if v < 0: return [−∞, 0]. Or if v > S[k]: return [S[k], ∞]."),
    ("Hit", "if v is inside a bound in V[k]: return that bound."),
    ("Expand", f"otherwise: skip the item, and take it. {HEURISTIC}"),
    (
        "Store",
        "when both branches are back. Add the item to take’s bound, keep the larger low and the "
        "smaller high, put the result in V[k] and return it.",
    ),
)
