#include <cstdio>
#include <vector>

bool isSubsetSum(const std::vector<int> &arr, int sum) {
    std::vector<bool> can(sum, false);
    can[0] = true;
    for (int x : arr)
        for (int s = sum; s >= x; --s)
            if (can[s - x]) can[s] = true;
    return can[sum];
}

int main() {
    std::vector<int> arr = {4, 10, 3, 7};
    std::puts(isSubsetSum(arr, 13) ? "True" : "False");
}
