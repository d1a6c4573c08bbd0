T
T times: N

1 <= T <= 20
2 <= N < 2^54
