#include <stdio.h>

int main(void) {
    int n, target;
    printf("How many numbers? ");
    scanf("%d", &n);
    int a[n];
    printf("Enter the numbers: ");
    for (int i = 0; i < n; i++)
        scanf("%d", &a[i]);
    printf("Enter the target: ");
    scanf("%d", &target);
    int dp[n + 1][target + 1];
    for (int s = 0; s <= target; s++)
        dp[0][s] = s == 0;
    for (int i = 1; i <= n; i++)
        for (int s = 0; s <= target; s++) {
            dp[i][s] = dp[i - 1][s];
            if (s >= a[i - 1] && dp[i][s - a[i - 1]])
                dp[i][s] = 1;
        }
    puts(dp[n][target] ? "Yes" : "No");
}
