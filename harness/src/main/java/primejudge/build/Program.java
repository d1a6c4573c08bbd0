package primejudge.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import primejudge.bundle.SourceMap;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.support.encoding.TextFiles;
import primejudge.support.system.Host;

/**
 * A built program.
 *
 * @param folder its entry in the cache; for Java, the classes, with {@code Main} to start from
 * @param template the language's run command, with its first word looked up
 */
public record Program(Sources sources, JudgeProfile judge, Path folder, List<String> template) {
    static final String SOURCE_MAP = "source.map";
    static final String EXECUTABLE = Host.WINDOWS ? "program.exe" : "program";

    /** Less than this stops a JVM from starting, which would look like the program's crash. */
    private static final long SMALLEST_HEAP_KB = 4096;

    /** The file that the user wrote. */
    public Path source() {
        return sources.main();
    }

    public Language language() {
        return sources.language();
    }

    public List<String> command(long memoryBytes, List<String> arguments) {
        Map<String, String> values = Map.of(
                "folder", folder.toString(),
                "program", folder.resolve(EXECUTABLE).toString(),
                "source", folder.resolve(sources.copyName(source())).toString(),
                "java", Host.java().toString(),
                "memoryKb", Long.toString(Math.max(SMALLEST_HEAP_KB, memoryBytes / 1024)),
                "stackKb", Long.toString(judge.stackBytes() / 1024));
        List<String> command = new ArrayList<>(Commands.expand(template, values, "{javaFlags}", judge.javaFlags()));
        command.addAll(arguments);
        return command;
    }

    /** Standard error with the user's file names and lines in place of the build's. */
    public String explain(String standardError) {
        if (standardError.isEmpty()) {
            return standardError;
        }
        return language().jvm()
                ? SourceMap.parse(TextFiles.read(folder.resolve(SOURCE_MAP))).translate(standardError)
                : sources.restoreNames(standardError, folder);
    }
}
