def solve(items, target):
    memo = {}
    for i in range(len(items) + 1):
        memo[i, 0] = True

    def go(i, rest):
        key = i, rest
        if key in memo:
            return memo[key]
        if i == len(items) or rest < 0:
            return False
        memo[key] = go(i + 1, rest) or go(i + 1, rest - items[i])
        return memo[key]

    return go(0, target)
