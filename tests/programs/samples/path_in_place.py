def all_subsets(nums, target):
    found, path = [], []

    def explore(i):
        if i == len(nums):
            if sum(path) == target:
                found.append(path[:])
            return
        path.append(nums[i])
        explore(i + 1)
        path.pop()
        explore(i + 1)

    explore(0)
    return found
