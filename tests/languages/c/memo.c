#include <stdio.h>
#include <string.h>

int memo[300][300];

int can(const int *a, int n, int left) {
    if (left == 0) return 1;
    if (n == 0 || left < 0) return 0;
    if (memo[n][left] != -1) return memo[n][left];
    return memo[n][left] = can(a, n - 1, left) || can(a, n - 1, left - a[n - 1]);
}

int main() {
    int a[] = {6, 1, 9, 4};
    memset(memo, -1, sizeof(memo));
    printf("%s\n", can(a, 4, 13) ? "YES" : "NO");
}
