n m
n times: l r

1 <= n <= 1000
1 <= m <= 1e6
-1e9 <= l <= r <= 1e9
