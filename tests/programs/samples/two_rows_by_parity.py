def count(arr, k):
    rows = [[0] * (k + 1), [0] * (k + 1)]
    rows[0][0] = 1
    for i in range(1, len(arr) + 1):
        for j in range(k + 1):
            rows[i % 2][j] = rows[(i - 1) % 2][j]
            if j >= arr[i - 1]:
                rows[i % 2][j] += rows[(i - 1) % 2][j - arr[i - 1]]
    return rows[len(arr) % 2][k]
