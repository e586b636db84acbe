def subsets(nums, target):
    if not nums:
        return [[]] if target == 0 else []
    taking = [[nums[0], *rest] for rest in subsets(nums[1:], target - nums[0])]
    return taking + subsets(nums[1:], target)
