public int countSubsets(int[] arr, int target) {
    int[][] dp = new int[arr.length + 1][target + 1];
    dp[0][0] = 1;
    for (int i = 1; i <= arr.length; i++) {
        for (int j = 0; j <= target; j++) {
            int rest = j - arr[i - 1];
            dp[i][j] = dp[i - 1][j];
            dp[i][j] += dp[i - 1][rest];
        }
    }
    return dp[arr.length][target];
}
