def solvable(items, target):
    found = False

    def gap(k, v):
        nonlocal found
        total = sum(items[k:])
        if v in (0, total):
            found = True
            return None
        if v < 0:
            return float("-inf"), 0
        if v > total:
            return total, float("inf")
        skip = gap(k + 1, v)
        take = None if found else gap(k + 1, v - items[k])
        if found:
            return None
        return max(skip[0], take[0] + items[k]), min(skip[1], take[1] + items[k])

    gap(0, target)
    return found
