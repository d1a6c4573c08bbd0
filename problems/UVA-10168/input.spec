until end: N

# The statement gives no lower bound, so this allows any 32-bit number.
-2^31 <= N <= 1e7
1 <= tests
