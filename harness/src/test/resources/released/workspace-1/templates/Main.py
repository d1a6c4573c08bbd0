# {{id}}
import sys

tokens = sys.stdin.buffer.read().split()
