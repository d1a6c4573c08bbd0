package primejudge.bundle.javac;

import java.util.List;
import java.util.stream.Collectors;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;

/**
 * An error at a place in a file.
 *
 * @param offset negative where only the line is known
 */
public record CompileError(SourceFile file, long line, long offset, String message) {
    /** Errors on lines that the bundler wrote, such as imports, only repeat those where the class is used. */
    public static void refuse(List<CompileError> complaints) throws CompileException {
        if (!complaints.isEmpty()) {
            throw new CompileException(describe(complaints));
        }
    }

    public static String describe(List<CompileError> complaints) {
        List<CompileError> traced = complaints.stream()
                .filter(each -> !each.file.location().equals(SourceFile.BUNDLE_LOCATION))
                .toList();
        return (traced.isEmpty() ? complaints : traced)
                .stream()
                        .limit(10)
                        .map(each -> each.file.error(each.line, each.offset, each.message))
                        .distinct()
                        .collect(Collectors.joining("\n"));
    }

    public String sourceLine() {
        return file.line(line);
    }
}
