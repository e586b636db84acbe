def has_sum(values, n, wanted):
    if wanted == 0:
        return True
    if n == 0:
        return False
    if values[n - 1] > wanted:
        return has_sum(values, n - 1, wanted)
    return has_sum(values, n - 1, wanted) or has_sum(values, n - 1, wanted - values[n - 1])
