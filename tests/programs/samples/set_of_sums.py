numbers = [8, 3, 12, 5, 7]
goal = 15
sums = {0}
for number in numbers:
    sums |= {s + number for s in sums}
print(goal in sums)
