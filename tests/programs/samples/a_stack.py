def search(items, target):
    stack = [(0, 0)]
    while stack:
        i, total = stack.pop()
        if total == target:
            return True
        if i < len(items) and total < target:
            stack.append((i + 1, total))
            stack.append((i + 1, total + items[i]))
    return False
