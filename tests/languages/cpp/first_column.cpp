#include <cstdio>

bool subsetSum(int arr[], int n, int sum) {
    bool t[n + 1][sum + 1];
    for (int j = 0; j <= sum; j++) t[0][j] = j == 0;
    for (int i = 1; i <= n; i++) t[i][0] = false;
    for (int i = 1; i <= n; i++) {
        for (int j = 1; j <= sum; j++) {
            if (arr[i - 1] <= j)
                t[i][j] = t[i - 1][j - arr[i - 1]] || t[i - 1][j];
            else
                t[i][j] = t[i - 1][j];
        }
    }
    return t[n][sum];
}

int main() {
    const int n = 5;
    int arr[n] = {2, 3, 7, 8, 10};
    int sum = 11;
    for (int x : arr) printf("%d ", x);
    printf("\nSubset possible: %s\n", subsetSum(arr, n, sum) ? "yes" : "no");
}
