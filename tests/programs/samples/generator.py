def solutions(numbers, target, partial=()):
    if sum(partial) == target:
        yield partial
    if sum(partial) >= target:
        return
    for i, number in enumerate(numbers):
        yield from solutions(numbers[i + 1 :], target, (*partial, number))
