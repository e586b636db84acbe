table = [[False] * 20 for _ in range(20)]


def solve(items, target):
    table[0][0] = True
    for i, item in enumerate(items):
        for s in range(target + 1):
            table[i + 1][s] = table[i][s] or (s >= item and table[i][s - item])
    return table[len(items)][target]
