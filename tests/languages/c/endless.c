#include <stdio.h>

int main() {
    int n, target, a[20], found = 0;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) scanf("%d", &a[i]);
    scanf("%d", &target);
    for (int mask = 0; mask < 1 << n; mask++) {
        int sum = 0, i = 0;
        while (i < n) {
            if (mask >> i & 1) sum += a[i++];
        }
        if (sum == target) found = 1;
    }
    puts(found ? "YES" : "NO");
}
