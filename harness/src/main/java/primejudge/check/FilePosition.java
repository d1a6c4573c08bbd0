package primejudge.check;

/** A byte offset in a file, and its line number, counted from 1. */
record FilePosition(long offset, long line) {}
