n, k = map(int, input().split())
a = list(map(int, input().split()))
found = 0
for mask in range(1 << n):
    total = 0
    for i in range(n):
        if mask >> i & 1:
            total += a[i]
    found += total == k
print(found)
