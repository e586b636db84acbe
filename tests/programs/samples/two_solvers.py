def by_recursion(a, t):
    return t == 0 or (bool(a) and (by_recursion(a[1:], t) or by_recursion(a[1:], t - a[0])))


def by_table(a, t):
    row = [True] + [False] * t
    for x in a:
        for s in range(t, x - 1, -1):
            row[s] |= row[s - x]
    return row[t]


a = [5, 2, 8, 4]
print("Recursion:", by_recursion(a, 11))
print("Table:", by_table(a, 11))
