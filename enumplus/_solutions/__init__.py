"""One problem seen whole: its sums, their subsets, and what each target costs."""
