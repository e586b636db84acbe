RESULTS = []


def collect(rest, target, taken):
    if sum(taken) == target:
        RESULTS.append(taken)
    elif rest and sum(taken) < target:
        collect(rest[1:], target, taken + [rest[0]])
        collect(rest[1:], target, taken)


collect([2, 3, 5], 5, [])
for result in RESULTS:
    print(result)
