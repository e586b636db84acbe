def is_subset_sum(values, n, total):
    dp = [[False] * (total + 1) for _ in range(n + 1)]
    for i in range(n + 1):
        dp[i][0] = True
    for i in range(1, n + 1):
        for j in range(1, total + 1):
            if j < values[i - 1]:
                dp[i][j] = dp[i - 1][j]
            else:
                dp[i][j] = dp[i - 1][j] or dp[i - 1][j - values[i - 1]]
    return dp[n][total]


if __name__ == "__main__":
    values = [4, 21, 6, 11, 5]
    total = 15
    if is_subset_sum(values, len(values), total):
        print("Found a subset with the given sum")
    else:
        print("No subset with the given sum")
