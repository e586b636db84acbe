import itertools

prices = [12, 5, 8, 3, 7]
budget = 15
print("Prices:", prices)
print("Budget:", budget)
hits = 0
for size in range(1, len(prices) + 1):
    for basket in itertools.combinations(prices, size):
        if sum(basket) == budget:
            hits += 1
            print("Basket", hits, "is", basket)
if hits == 0:
    print("No basket costs", budget)
