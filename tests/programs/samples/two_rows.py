def can_make(nums, target):
    previous = [True] + [False] * target
    for x in nums:
        current = [False] * (target + 1)
        for s in range(target + 1):
            current[s] = previous[s] or (s >= x and previous[s - x])
        previous = current
    return previous[target]
