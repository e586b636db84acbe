def balances(weights, i=0, tilt=0):
    if i == len(weights):
        return tilt == 0
    return balances(weights, i + 1, tilt + weights[i]) or balances(weights, i + 1, tilt - weights[i])
