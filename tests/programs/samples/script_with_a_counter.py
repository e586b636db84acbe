import sys

sys.setrecursionlimit(10**6)
n, s = map(int, input().split())
arr = list(map(int, input().split()))
count = 0


def dfs(i, total):
    global count
    if i == n:
        if total == s:
            count += 1
        return
    dfs(i + 1, total)
    dfs(i + 1, total + arr[i])


dfs(0, 0)
print(count)
