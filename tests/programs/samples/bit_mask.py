def by_mask(nums, target, mask=0, bit=1):
    if bit >> len(nums):
        return sum(x for i, x in enumerate(nums) if mask >> i & 1) == target
    return by_mask(nums, target, mask, bit * 2) or by_mask(nums, target, mask | bit, bit * 2)
