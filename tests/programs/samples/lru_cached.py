from functools import lru_cache


def count_subsets(nums, target):
    @lru_cache(maxsize=None)
    def count(i, rest):
        if i == len(nums):
            return 1 if rest == 0 else 0
        total = count(i + 1, rest)
        if nums[i] <= rest:
            total += count(i + 1, rest - nums[i])
        return total

    answer = count(0, target)
    count.cache_clear()
    return answer
