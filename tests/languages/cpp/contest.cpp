#include <iostream>
#define int long long
#define rep(i, n) for (int i = 0; i < (n); i++)
using namespace std;

int a[105], dp[105][505];

void solve() {
    int n, k;
    cin >> n >> k;
    rep(i, n) cin >> a[i];
    dp[0][0] = 1;
    rep(i, n) rep(s, k + 1) {
        dp[i + 1][s] = dp[i][s];
        if (s >= a[i]) dp[i + 1][s] += dp[i][s - a[i]];
    }
    cout << dp[n][k] << endl;
}

signed main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    int t;
    cin >> t;
    while (t--) solve();
}
