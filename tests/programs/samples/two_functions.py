def decide(bag, goal):
    return visit(bag, 0, goal)


def visit(bag, i, goal):
    if goal == 0:
        return True
    if is_hopeless(bag, i, goal):
        return False
    return branch(bag, i, goal)


def branch(bag, i, goal):
    return visit(bag, i + 1, goal - bag[i]) or visit(bag, i + 1, goal)


def is_hopeless(bag, i, goal):
    return goal < 0 or sum(bag[i:]) < goal
