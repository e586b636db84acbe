#include <stdbool.h>
#include <stdio.h>

bool hasSum(int set[], int n, int sum) {
    if (n == 0)
        return false;
    if (sum == 0)
        return true;
    if (set[n - 1] > sum)
        return hasSum(set, n - 1, sum);
    return hasSum(set, n - 1, sum) || hasSum(set, n - 1, sum - set[n - 1]);
}

int main() {
    int set[] = {7, 21, 4, 13, 5, 8};
    int sum = 12;
    int n = sizeof(set) / sizeof(set[0]);
    if (hasSum(set, n, sum))
        printf("There is a subset with that sum\n");
    else
        printf("No subset has that sum\n");
    return 0;
}
