def solvable(nums, target):
    memo = [[None] * (target + 1) for _ in range(len(nums) + 1)]

    def go(i, rest):
        if rest == 0:
            return True
        if i == len(nums) or rest < 0:
            return False
        if memo[i][rest] is not None:
            return memo[i][rest]
        memo[i][rest] = go(i + 1, rest - nums[i]) or go(i + 1, rest)
        return memo[i][rest]

    nums = sorted(nums, reverse=True)
    return go(0, target)
