import sys

sys.exit(42 if sys.stdin.read().strip() == "3" else 43)
