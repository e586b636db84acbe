weights = [2, 7, 4, 5]
wanted = 6
memo = [[None] * (wanted + 1) for _ in range(len(weights) + 1)]


def fits(weights, n, rest):
    if rest == 0:
        return True
    if n == 0 or rest < 0:
        return False
    if memo[n][rest] is None:
        memo[n][rest] = fits(weights, n - 1, rest) or fits(weights, n - 1, rest - weights[n - 1])
    return memo[n][rest]


print(fits(weights, len(weights), wanted))
