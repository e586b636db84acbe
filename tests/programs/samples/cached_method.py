import functools


class Finder:
    def __init__(self, values):
        self.values = sorted(values, reverse=True)

    @functools.cache
    def exists(self, i, rest):
        if rest <= 0 or i == len(self.values):
            return rest == 0
        return self.exists(i + 1, rest - self.values[i]) or self.exists(i + 1, rest)
