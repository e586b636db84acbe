def find(nums, target, i=0, chosen=()):
    if sum(chosen) == target:
        return True, list(chosen)
    if i == len(nums):
        return False, []
    ok, subset = find(nums, target, i + 1, chosen + (nums[i],))
    if ok:
        return ok, subset
    return find(nums, target, i + 1, chosen)
