until end:
  N
  A[N]

1 <= N
2 <= A < 2^31
1 <= tests

# The statement limits neither N nor the number of tests. This is the size of the slowest case here.
sum N <= 2e5
