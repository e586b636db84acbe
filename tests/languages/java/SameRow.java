package school.dp;

public class SubsetTable {
    static boolean isSubsetSum(int[] set, int n, int sum) {
        boolean[][] dp = new boolean[n + 1][sum + 1];
        for (int i = 0; i <= n; i++)
            dp[i][0] = true;
        for (int i = 1; i <= n; i++) {
            for (int j = 1; j <= sum; j++) {
                dp[i][j] = dp[i - 1][j];
                if (j >= set[i - 1])
                    dp[i][j] = dp[i][j] || dp[i][j - set[i - 1]];
            }
        }
        return dp[n][sum];
    }

    public static void main(String[] args) {
        int set[] = {9, 14, 2, 6, 11};
        int sum = 17;
        if (isSubsetSum(set, set.length, sum))
            System.out.println("A subset has the sum " + sum);
        else
            System.out.println("No subset has the sum " + sum);
    }
}
