#include <cstdio>
#include <cstring>
typedef long long ll;

ll dp[40][400];
int n, w[40];

ll ways(int i, int rest) {
    if (rest < 0) return 0;
    if (i == n) return rest == 0;
    ll &ret = dp[i][rest];
    if (ret != -1) return ret;
    ret = ways(i + 1, rest);
    ret += ways(i, rest - w[i]);
    return ret;
}

int main() {
    int goal;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) scanf("%d", &w[i]);
    scanf("%d", &goal);
    memset(dp, -1, sizeof dp);
    printf("%lld\n", ways(0, goal));
}
