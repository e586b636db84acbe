class Solution {
public:
    bool canPartition(vector<int>& nums) {
        int total = accumulate(nums.begin(), nums.end(), 0);
        if (total % 2) return false;
        vector<bool> dp(total / 2 + 1);
        dp[0] = true;
        for (int x : nums)
            for (int s = x; s <= total / 2; s++)
                dp[s] = dp[s] || dp[s - x];
        return dp[total / 2];
    }
};
