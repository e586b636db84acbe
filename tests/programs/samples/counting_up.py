def reaches(xs, i, rest):
    if i == len(xs):
        return rest == 0
    took = reaches(xs, i + 1, rest - xs[i])
    skipped = reaches(xs, i + 1, rest)
    return took or skipped
