def table(nums, target):
    can = [True] + [False] * target
    for x in nums:
        for s in range(target, x - 1, -1):
            can[s] = can[s] or can[s - x]
    return can[target]
