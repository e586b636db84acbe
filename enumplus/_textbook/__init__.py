"""The algorithms that courses teach, each written once. All take positive items, in order."""
