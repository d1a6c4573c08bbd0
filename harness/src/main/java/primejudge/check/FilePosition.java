package primejudge.check;

/** A byte of a file, and its line, counted from 1. */
record FilePosition(long offset, long line) {}
