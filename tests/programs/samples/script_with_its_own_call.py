arr = [3, 9, 4, 6]
n = 4
K = 10


def dfs(i, total):
    if i == n:
        return total == K
    return dfs(i + 1, total + arr[i]) or dfs(i + 1, total)


print("Yes" if dfs(0, 0) else "No")
