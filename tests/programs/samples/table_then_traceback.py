def choose(a, t):
    n = len(a)
    ok = [[j == 0 for j in range(t + 1)] for _ in range(n + 1)]
    for i in range(1, n + 1):
        for j in range(1, t + 1):
            ok[i][j] = ok[i - 1][j] or (j >= a[i - 1] and ok[i - 1][j - a[i - 1]])
    if not ok[n][t]:
        return None
    chosen = []
    for i in range(n, 0, -1):
        if not ok[i - 1][t]:
            chosen.append(a[i - 1])
            t -= a[i - 1]
    return chosen


assert choose([2, 7, 4], 6) == [4, 2]
assert choose([2, 7, 4], 5) is None
