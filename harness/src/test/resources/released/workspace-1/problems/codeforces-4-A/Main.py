# codeforces-4-A
import sys

tokens = sys.stdin.buffer.read().split()
print(sum(map(int, tokens)))
