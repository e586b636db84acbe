#include <bitset>
#include <cstdio>

int main() {
    int n, x, target;
    std::bitset<2001> sums;
    sums[0] = 1;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        scanf("%d", &x);
        sums = sums << x;
    }
    scanf("%d", &target);
    puts(sums[target] ? "YES" : "NO");
}
