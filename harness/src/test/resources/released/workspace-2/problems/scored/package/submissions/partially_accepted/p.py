print(min(int(input()), 3))
