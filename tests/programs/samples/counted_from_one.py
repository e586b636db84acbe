w = [0, 5, 10, 12, 13, 15]
m = 30
n = 5
x = [0] * (n + 1)


def backtrack(k, total):
    if total == m:
        print("Subset:", [w[i] for i in range(1, k) if x[i]])
    elif k <= n and total < m:
        x[k] = 1
        backtrack(k + 1, total + w[k])
        x[k] = 0
        backtrack(k + 1, total)


backtrack(1, 0)
