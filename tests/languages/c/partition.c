bool canPartition(int* nums, int numsSize) {
    int total = 0;
    for (int i = 0; i < numsSize; i++) total += nums[i];
    if (total % 2) return false;
    int half = total / 2;
    bool dp[half + 1];
    memset(dp, 0, sizeof dp);
    dp[0] = true;
    for (int i = 0; i < numsSize; i++)
        for (int s = half; s > nums[i]; s--)
            dp[s] |= dp[s - nums[i]];
    return dp[half];
}
