known = {}


def count(a, i, s):
    if i < 0:
        return 1 if s == 0 else 0
    if (i, s) not in known:
        known[i, s] = count(a, i - 1, s) + count(a, i - 1, s - a[i])
    return known[i, s]


def how_many(a, s):
    known.clear()
    return count(a, len(a) - 1, s)


print(how_many([1, 2, 3], 3))
print(how_many([2, 2, 2], 3))
