#include <cstdio>
#include <map>
using namespace std;

map<int, bool> memo;
int n, target, a[30];

bool go(int i, int left) {
    if (left == 0) return true;
    if (i == n || left < 0) return false;
    if (memo.count(left)) return memo[left];
    return memo[left] = go(i + 1, left) || go(i + 1, left - a[i]);
}

int main() {
    scanf("%d %d", &n, &target);
    for (int i = 0; i < n; ++i) scanf("%d", &a[i]);
    puts(go(0, target) ? "Yes" : "No");
}
