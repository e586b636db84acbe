def pick(nums, target):
    if target == 0:
        return []
    if target < 0 or not nums:
        return None
    rest = pick(nums[1:], target - nums[0])
    if rest is not None:
        return [nums[0]] + rest
    return pick(nums[1:], target)
