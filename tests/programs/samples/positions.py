def which(nums, target):
    def search(i, rest):
        if rest == 0:
            return set()
        for j in range(i, len(nums)):
            if nums[j] <= rest and (others := search(j + 1, rest - nums[j])) is not None:
                return others | {j}
        return None

    return search(0, target)
