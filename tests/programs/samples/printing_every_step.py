def walk(nums, target, depth=0, total=0):
    print("  " * depth, "at", depth, "with", total, "of", target, "- hit" * (total == target))
    if total < target and depth < len(nums):
        walk(nums, target, depth + 1, total + nums[depth])
        walk(nums, target, depth + 1, total)
