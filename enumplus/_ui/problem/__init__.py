"""The bar in which a problem is typed, picked or opened."""
