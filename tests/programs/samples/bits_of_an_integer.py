def reachable(items, target):
    bits = 1
    for item in items:
        bits |= bits << item
    return bits & (1 << target)
