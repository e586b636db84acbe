class Solution {
    public boolean canPartition(int[] nums) {
        int total = Arrays.stream(nums).sum();
        if (total % 2 == 1) return false;
        boolean[] dp = new boolean[total / 2 + 1];
        dp[0] = true;
        for (int num : nums) {
            for (int s = num; s <= total / 2; s++) {
                dp[s] |= dp[s - num];
            }
        }
        return dp[total / 2];
    }
}
