n = int(input("How many numbers? "))
numbers = []
for i in range(n):
    numbers.append(int(input(f"Enter number {i + 1}: ")))
wanted = int(input("Enter the sum: "))
reach = [[0] * (wanted + 1) for _ in range(n + 1)]
reach[0][0] = 1
for i in range(n):
    for s in range(wanted + 1):
        if reach[i][s]:
            reach[i + 1][s] = 1
            if s + numbers[i] <= wanted:
                reach[i + 1][s + numbers[i]] = 1
print("It is possible." if reach[n][wanted] else "It is not possible.")
