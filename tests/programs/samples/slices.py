def makes(numbers, goal):
    if not numbers:
        return goal == 0
    head, *tail = numbers
    return makes(tail, goal - head) or makes(tail, goal)


print(makes([5, 3, 9], 8))
