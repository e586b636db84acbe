def show(arr, index, left, subset):
    if left == 0:
        print("Subset found:", *subset)
        return
    if index == len(arr):
        return
    show(arr, index + 1, left, subset)
    subset.append(arr[index])
    show(arr, index + 1, left - arr[index], subset)
    subset.pop()
