class Solution:
    def combinations(self, candidates: List[int], target: int) -> List[List[int]]:
        candidates.sort()
        self.answers = []
        self.extend(candidates, 0, target, [])
        return self.answers

    def extend(self, pool, start, remain, chosen):
        if remain == 0:
            self.answers.append(list(chosen))
            return
        for j in range(start, len(pool)):
            if j > start and pool[j] == pool[j - 1]:
                continue
            if pool[j] > remain:
                break
            chosen.append(pool[j])
            self.extend(pool, j + 1, remain - pool[j], chosen)
            chosen.pop()
