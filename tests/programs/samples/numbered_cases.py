def promising(i, total):
    return total <= k and total + sum(a[i:]) >= k


def dfs(i, total):
    global cnt
    if not promising(i, total):
        return
    if i == n:
        cnt += 1
        return
    dfs(i + 1, total + a[i])
    dfs(i + 1, total)


for case in range(1, int(input()) + 1):
    n, k = map(int, input().split())
    a = list(map(int, input().split()))
    cnt = 0
    dfs(0, 0)
    print(f"#{case} {cnt}")
