def remember(function):
    answers = {}

    def wrapper(values, wanted):
        key = (tuple(values), wanted)
        if key not in answers:
            answers[key] = function(values, wanted)
        return answers[key]

    return wrapper


@remember
def sums_to(values, wanted):
    if not values:
        return wanted == 0
    return sums_to(values[1:], wanted) or sums_to(values[1:], wanted - values[0])
