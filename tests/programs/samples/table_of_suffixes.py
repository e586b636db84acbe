import sys

data = sys.stdin.read().split()
n, goal = int(data[0]), int(data[1])
a = [int(x) for x in data[2 : 2 + n]]
can = [[False] * (goal + 1) for _ in range(n + 1)]
can[n][0] = True
for i in reversed(range(n)):
    for rest in range(goal + 1):
        can[i][rest] = can[i + 1][rest] or (rest >= a[i] and can[i + 1][rest - a[i]])
sys.stdout.write("YES\n" if can[0][goal] else "NO\n")
