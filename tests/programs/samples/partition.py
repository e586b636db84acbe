class Solution:
    def canPartition(self, nums: List[int]) -> bool:
        if sum(nums) % 2:
            return False

        @cache
        def half(i, room):
            if room == 0:
                return True
            if i == len(nums) or room < 0:
                return False
            return half(i + 1, room - nums[i]) or half(i + 1, room)

        return half(0, sum(nums) / 2)
