from math import inf


def enum_plus(items, target):
    a = [0] + sorted(items, reverse=True)
    V = [[] for _ in range(len(a) + 1)]

    def set_sum(k, v):
        total = sum(a[k:])
        if v == 0 or v == total:
            return v, v
        if v < 0:
            return -inf, 0
        if v > total:
            return total, inf
        for low, high in V[k]:
            if low < v < high:
                return low, high
        skip = set_sum(k + 1, v)
        if skip[0] == v:
            return skip
        take = set_sum(k + 1, v - a[k])
        bound = max(skip[0], take[0] + a[k]), min(skip[1], take[1] + a[k])
        V[k].append(bound)
        return bound

    return set_sum(1, target)
