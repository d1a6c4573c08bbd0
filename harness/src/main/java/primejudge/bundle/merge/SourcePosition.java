package primejudge.bundle.merge;

/** One character of a file that the user or the library's author wrote. */
record SourcePosition(String location, int offset) {}
