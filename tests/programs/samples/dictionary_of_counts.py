def main():
    coins = (3, 1, 4, 1, 5)
    amount = 6
    ways = {0: 1}
    for coin in coins:
        after = dict(ways)
        for paid in ways:
            after[paid + coin] = after.get(paid + coin, 0) + ways[paid]
        ways = after
    print(f"There are {ways.get(amount, 0)} ways to pay {amount}")


main()
