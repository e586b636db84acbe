def splits(nums):
    def fill(i, load):
        if load == sum(nums) // 2:
            return True
        return i < len(nums) and (fill(i + 1, load + nums[i]) or fill(i + 1, load))

    return sum(nums) % 2 == 0 and fill(1, 0)
