from bisect import bisect_left


def sums_of(part):
    sums = [0]
    for x in part:
        sums += [s + x for s in sums]
    return sorted(sums)


def contains(ordered, value):
    at = bisect_left(ordered, value)
    return at < len(ordered) and ordered[at] == value


def main():
    target = int(input())
    items = [int(x) for x in input().split()]
    middle = len(items) // 2
    right = sums_of(items[middle:])
    print("yes" if any(contains(right, target - s) for s in sums_of(items[:middle])) else "no")


main()
