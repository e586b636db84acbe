def sum_of_subsets(w, m):
    w = sorted(w)
    x = [0] * len(w)

    def extend(s, k, r):
        x[k] = 1
        if s + w[k] == m:
            print(x[: k + 1] + [0] * (len(w) - k - 1))
        elif k + 1 < len(w) and s + w[k] + w[k + 1] <= m:
            extend(s + w[k], k + 1, r - w[k])
        if k + 1 < len(w) and s + r - w[k] >= m and s + w[k + 1] <= m:
            x[k] = 0
            extend(s, k + 1, r - w[k])

    extend(0, 0, sum(w))
