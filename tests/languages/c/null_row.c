#include <stdio.h>
#include <stdlib.h>

int fits(int a[], int n, int sum) {
    int **t = calloc(n + 1, sizeof(int *));
    for (int i = 0; i < n; i++)
        t[i] = calloc(sum + 1, sizeof(int));
    t[0][0] = 1;
    for (int i = 1; i <= n; i++)
        for (int j = 0; j <= sum; j++)
            t[i][j] = t[i - 1][j] || (j >= a[i - 1] && t[i - 1][j - a[i - 1]]);
    return t[n][sum];
}

int main() {
    int a[] = {3, 8, 6}, sum = 11;
    printf(fits(a, 3, sum) ? "found\n" : "not found\n");
}
