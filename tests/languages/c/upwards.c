#include <stdio.h>
#include <string.h>

long long ways[1000];
int a[50];

int main() {
    int cases;
    scanf("%d", &cases);
    while (cases--) {
        int n, k, i, s;
        scanf("%d %d", &n, &k);
        for (i = 0; i < n; i++) scanf("%d", a + i);
        memset(ways, 0, sizeof ways);
        ways[0] = 1;
        for (i = 0; i < n; i++)
            for (s = a[i]; s <= k; s++)
                ways[s] += ways[s - a[i]];
        printf("%lld\n", ways[k]);
    }
}
