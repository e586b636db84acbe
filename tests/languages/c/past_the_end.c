bool reaches(int *nums, int numsSize, int target) {
    bool *seen = calloc(target + 1, sizeof(bool));
    seen[0] = true;
    for (int i = 0; i <= numsSize; i++) {
        int item = nums[i];
        for (int s = target; s >= item; s--)
            seen[s] = seen[s] || seen[s - item];
    }
    bool answer = seen[target];
    free(seen);
    return answer;
}
