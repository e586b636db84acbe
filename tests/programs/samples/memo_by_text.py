class Solver:
    def can_sum(self, numbers, target):
        self.known = {}
        return self.walk(numbers, len(numbers) - 1, target)

    def walk(self, numbers, index, remaining):
        key = f"{index}:{remaining}"
        if key in self.known:
            return self.known[key]
        if remaining == 0 or index < 0:
            return remaining == 0
        answer = self.walk(numbers, index - 1, remaining)
        answer = answer or self.walk(numbers, index - 1, remaining - numbers[index])
        self.known[key] = answer
        return answer
