def solve(nums, target, i=0, memo=None):
    if memo is None:
        memo = {}
    if target == 0:
        return True
    if target < 0 or i == len(nums):
        return False
    key = (i, target)
    if key in memo:
        return memo[key]
    memo[key] = solve(nums, target, i + 1, memo) or solve(nums, target - nums[i], i + 1, memo)
    return memo[key]
