N M
M times: x

1 <= N <= 1e7
1 <= M <= 1e5
1 <= x <= N
