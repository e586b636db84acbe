def ways(weights, load):
    if len(weights) == 0:
        return int(load == 0)
    return ways(weights[:-1], load) + ways(weights[:-1], load - weights[-1])
