def fullest(sizes, capacity):
    best = [[0] * (capacity + 1) for _ in sizes]
    for c in range(sizes[0], capacity + 1):
        best[0][c] = sizes[0]
    for i in range(1, len(sizes)):
        for c in range(capacity + 1):
            best[i][c] = best[i - 1][c]
            if sizes[i] <= c:
                best[i][c] = max(best[i][c], best[i - 1][c - sizes[i]] + sizes[i])
    return best[-1][capacity]


print("The best load is", fullest([7, 3, 8, 5], 14))
