cards = [9, 4, 7, 2, 6]
wanted = 13
total = 0
for mask in range(2**5):
    total += sum(cards[i] for i in range(5) if mask & (1 << i)) == wanted
print(total)
