w = sorted([7, 3, 5, 2, 8])
d = 10
print(*w)
number = 0


def extend(k, total, chosen):
    global number
    if total == d:
        number += 1
        print("Solution =", number)
        for item in chosen:
            print(item)
    elif k < len(w) and total + w[k] <= d:
        extend(k + 1, total + w[k], chosen + [w[k]])
        extend(k + 1, total, chosen)


extend(0, 0, [])
