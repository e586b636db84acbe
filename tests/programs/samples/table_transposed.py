def count_ways(weights, load):
    ways = [[0] * (len(weights) + 1) for _ in range(load + 1)]
    ways[0] = [1] * (len(weights) + 1)
    for s in range(1, load + 1):
        for k, w in enumerate(weights, 1):
            ways[s][k] = ways[s][k - 1]
            if w <= s:
                ways[s][k] += ways[s - w][k - 1]
    return ways[load][-1]
