"""The slips that small edits mend in every language, in words that do not give the edit away."""

COMPARISON = "A comparison is wrong for some values."
COMBINED = "Two values are combined in the wrong way."
TRUTH = "A truth value is the wrong way round."
CONDITION = "A condition is the wrong way round."
NUMBER = "A number is off by one."
BOUND = "An index or a bound is off by one."
RANGE = "The loop’s range is off by one."
TOO_SMALL = "The table is too small."
DIRECTION = "The loop runs in the wrong direction."
SHARED = "Two names share one list, so a change to one shows in the other."
LEFT_EARLY = "The loop is left too early."
CUT_SHORT = "A turn of the loop is cut short."
WIPED_OUT = "A write wipes out what the cell held."
SPOILT = "A write spoils what is read later."

# What is tried in place of each comparison.
OTHER_COMPARISONS = {
    "<": ("<=", ">"),
    "<=": ("<", "==", ">="),
    ">": (">=", "<"),
    ">=": (">", "==", "<="),
    "==": ("<=", ">=", "!="),
    "!=": ("==",),
}
