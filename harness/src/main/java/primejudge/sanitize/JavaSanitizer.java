package primejudge.sanitize;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.run.FindingLines;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.path.PathNames;

/** Makes a Java program report overflow and similar faults, and reads its reports. */
public final class JavaSanitizer {
    private static final Pattern FINDING = Pattern.compile(
            Pattern.quote(FindingLines.MARK) + "\\(([^\\n]+?)\\)\\t([^\\t\\n]+)\\t([^\\t\\r\\n]+)\\r?\\n");

    private JavaSanitizer() {}

    /**
     * Returns the same program with rewritten classes, cached; empty unless it is a Java bundle that could be rewritten.
     * It computes the same, but takes more time and stack, so judge limits on the original.
     */
    public static Optional<Program> instrument(Program program, ProgramBuilder builder) {
        if (!program.language().jvm()) {
            return Optional.empty();
        }
        CheckedLines lines = new CheckedLines(program.sourceMap());
        Cache cache = builder.cache();
        String key = new Sha256()
                .add("sanitized")
                .add(program.folder().toString())
                .add(lines.digest())
                .hex();
        Path entry = cache.entry(Cache.Kind.BUILD, key);
        if (!cache.acquire(entry)) {
            Optional<Map<String, byte[]>> classes = ClassRewriter.rewrite(classesOf(program), lines);
            if (classes.isEmpty()) {
                return Optional.empty();
            }
            try (Scratch scratch = cache.scratch()) {
                classes.get()
                        .forEach((name, bytes) ->
                                SafeFiles.create(scratch.folder().resolve(name + ".class"), bytes));
                Folders.list(program.folder()).stream()
                        .filter(file -> Files.isRegularFile(file) && !isClass(file))
                        .forEach(file -> SafeFiles.copy(file, scratch.folder().resolve(PathNames.name(file))));
                cache.publish(scratch.folder(), entry);
            }
        }
        return Optional.of(new Program(program.sources(), program.toolchain(), entry, program.info()));
    }

    /** Returns the findings in the standard error of a {@link RunResult}, in their order and one for each line. */
    public static List<Finding> findings(String standardError) {
        Map<String, Finding> byLocation = new LinkedHashMap<>();
        FINDING.matcher(standardError)
                .results()
                .forEach(found -> byLocation.putIfAbsent(
                        found.group(1), new Finding(found.group(1), found.group(2), found.group(3))));
        return List.copyOf(byLocation.values());
    }

    /** Returns what the original program would have written. */
    public static String withoutFindings(String standardError) {
        return FindingLines.without(standardError);
    }

    private static List<byte[]> classesOf(Program program) {
        return Folders.files(program.folder()).stream()
                .filter(JavaSanitizer::isClass)
                .map(TextFiles::readBytes)
                .toList();
    }

    private static boolean isClass(Path file) {
        return PathNames.extension(file).equals("class");
    }
}
