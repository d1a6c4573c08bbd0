package primejudge.bundle.merge;

/** A position in one of the original files. */
record SourcePosition(String location, int offset) {}
