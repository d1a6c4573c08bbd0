package primejudge.bundle.javac;

import java.util.List;
import java.util.stream.Collectors;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;

/**
 * An error at a position in a file.
 *
 * @param offset negative if only the line is known
 */
public record CompileError(SourceFile file, long line, long offset, String message) {
    public static void throwIfAny(List<CompileError> errors) throws CompileException {
        if (!errors.isEmpty()) {
            throw new CompileException(describe(errors));
        }
    }

    /**
     * Formats the errors. Those on lines that the bundler generated, such as imports, are omitted if there are others,
     * since they only repeat the errors where the class is used.
     */
    public static String describe(List<CompileError> errors) {
        List<CompileError> inUserFiles = errors.stream()
                .filter(error -> !error.file.location().equals(SourceFile.BUNDLE_LOCATION))
                .toList();
        return (inUserFiles.isEmpty() ? errors : inUserFiles)
                .stream()
                        .limit(10)
                        .map(error -> error.file.error(error.line, error.offset, error.message))
                        .distinct()
                        .collect(Collectors.joining("\n"));
    }

    public String sourceLine() {
        return file.line(line);
    }
}
