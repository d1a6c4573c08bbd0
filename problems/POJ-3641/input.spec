until 0 0: p a

2 < p <= 1e9
1 < a < p
