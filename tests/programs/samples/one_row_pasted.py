    def canPartition(self, nums: List[int]) -> bool:
        total = sum(nums)
        if total % 2:
            return False
        return self.fits(nums, total // 2)

    def fits(self, nums, half):
        dp = [False] * (half + 1)
        dp[0] = True
        for num in nums:
            for j in range(half, num - 1, -1):
                dp[j] = dp[j] or dp[j - num]
        return dp[half]
