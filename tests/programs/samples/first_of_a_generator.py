def each(a, i, rest):
    if rest == 0:
        yield []
    elif i < len(a) and rest > 0:
        for others in each(a, i + 1, rest - a[i]):
            yield [a[i], *others]
        yield from each(a, i + 1, rest)
