def check(arr, n, k):
    return k == 0 or (n > 0 and (check(arr, n - 1, k) or check(arr, n - 1, k - arr[n - 1])))


def report(arr, k):
    print("Yes" if check(arr, len(arr), k) else "No such subset")
