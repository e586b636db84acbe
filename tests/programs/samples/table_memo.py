def fill(a, n, s, dp):
    if s == 0:
        return 1
    if n == 0:
        return 0
    if dp[n][s] != -1:
        return dp[n][s]
    answer = fill(a, n - 1, s, dp)
    if a[n - 1] <= s:
        answer = fill(a, n - 1, s - a[n - 1], dp) or answer
    dp[n][s] = answer
    return answer


def is_subset_sum(arr, total):
    dp = [[-1] * (total + 1) for _ in range(len(arr) + 1)]
    return fill(arr, len(arr), total, dp)


if __name__ == "__main__":
    print(is_subset_sum([int(x) for x in input().split()], int(input())))
