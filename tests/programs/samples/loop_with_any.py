def possible(pool, *, goal, start=0):
    return goal == 0 or any(
        possible(pool, goal=goal - pool[j], start=j + 1)
        for j in range(start, len(pool))
        if pool[j] <= goal
    )
