class Found(Exception):
    pass


class Search:
    def __init__(self, items):
        self.items = items
        self.whole = sum(items)

    def nearest(self, i, v):
        total = sum(self.items[i:])
        if v == 0 or v == total:
            raise Found
        if not 0 < v < total:
            return (None, 0) if v < 0 else (total, None)
        item = self.items[i]
        ends = [*self.nearest(i + 1, v)]
        ends += [end + item for end in self.nearest(i + 1, v - item) if end is not None]
        ends = [end for end in ends if end is not None]
        return max(e for e in ends if e < v), min(e for e in ends if e > v)
