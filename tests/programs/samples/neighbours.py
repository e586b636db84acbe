def has_sum(nums, target):
    return any(sum(nums[i:j]) == target for j in range(len(nums) + 1) for i in range(j))
