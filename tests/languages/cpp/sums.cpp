#include <cstdio>
#include <set>

bool reachable(int *values, int size, int target) {
    std::set<int> sums{0};
    for (int i = 0; i < size; i++) {
        std::set<int> next = sums;
        for (int s : sums) next.insert(s + values[i]);
        sums.swap(next);
    }
    return sums.count(target);
}

int values[] = {5, 12, 1, 9};

int main() {
    printf("%d\n", reachable(values, sizeof(values) / sizeof(int), 14));
}
