def can(last, k, arr):
    if k == 0:
        return 1
    if last == 0:
        return 1 if arr[0] == k else 0
    found = can(last - 1, k, arr)
    if not found and arr[last] <= k:
        found = can(last - 1, k - arr[last], arr)
    return found
