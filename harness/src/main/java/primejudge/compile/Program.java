package primejudge.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import primejudge.bundle.merge.SourceMap;
import primejudge.compile.toolchain.CommandTemplate;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.problem.Sources;
import primejudge.support.encoding.TextFiles;

/**
 * A built program.
 *
 * @param folder its entry in the cache; for Java, the classes, with {@code Main} to start from
 */
public record Program(Sources sources, Toolchain toolchain, Path folder, BuildInfo info) {
    static final String SOURCE_MAP = "source.map";

    /** The file that the user wrote. */
    public Path source() {
        return sources.main();
    }

    public Language language() {
        return sources.language();
    }

    public JudgeProfile judge() {
        return toolchain.judge;
    }

    /** What was assumed, and where this machine departs from the judge. */
    public List<String> notes() {
        return Stream.concat(info.notes().stream(), toolchain.notes().stream()).toList();
    }

    public List<String> command(long memoryBytes, List<String> arguments) {
        Map<String, String> values = Map.of(
                "folder", folder.toString(),
                "program", folder.resolve(CompileCommand.EXECUTABLE).toString(),
                "source", folder.resolve(sources.copyName(source())).toString());
        List<String> command = new ArrayList<>(CommandTemplate.fill(toolchain.runTemplate(memoryBytes), values));
        command.addAll(arguments);
        return command;
    }

    /** For a problem's program, the folder whose files it expects where it runs. */
    public Optional<Path> resourceFolder() {
        if (ScriptBuild.isScriptBuilt(this)) {
            return Optional.of(folder);
        }
        return sources.isFolder() ? Optional.of(source().getParent()) : Optional.empty();
    }

    public boolean isDebug() {
        return toolchain.rules.isDebug();
    }

    public boolean keepsFullEvidence() {
        return toolchain.rules.keepsFullEvidence();
    }

    /** The variables that it runs with, beyond those of every program. */
    public Map<String, String> environment() {
        Map<String, String> variables = new TreeMap<>(judge().environment());
        variables.putAll(CompileCommand.dllSearchPath(toolchain.compileTemplate()));
        variables.putAll(isDebug() ? language().debug().environment() : Map.of());
        return variables;
    }

    /** 0 on a JVM, whose stack is set by a flag. */
    public long nativeStackBytes(long memoryBytes) {
        return language().runsOnJvm() ? 0 : judge().nativeStackBytes(memoryBytes);
    }

    /** Standard error with the user's file names and lines in place of the build's. */
    public String withUserPaths(String standardError) {
        if (standardError.isEmpty()) {
            return standardError;
        }
        return language().jvm()
                ? SourceMap.parse(TextFiles.read(folder.resolve(SOURCE_MAP))).translate(standardError)
                : sources.restoreNames(standardError, folder);
    }
}
