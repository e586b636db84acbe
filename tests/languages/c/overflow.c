int countSubsets(int *arr, int n, int i, int target) {
    if (i == n) return(target == 0);
    int with = countSubsets(arr, n, i + 1, target - arr[i]);
    int without = countSubsets(arr, n, i, target);
    return with + without;
}
