def subset_sum(nums, target):
    def go(i, so_far):
        if so_far == target:
            return True
        if i >= len(nums) or so_far > target:
            return False
        if go(i + 1, so_far + nums[i]):
            return True
        return go(i + 1, so_far)

    return go(0, 0)
