def reachable(coins, amount):
    dead = set()

    def attempt(i, paid):
        if paid == amount:
            return True
        if i == len(coins):
            return False
        if (i, paid) in dead:
            return False
        dead.add((i, paid))
        return attempt(i + 1, paid) or attempt(i + 1, paid + coins[i])

    return attempt(0, 0)
