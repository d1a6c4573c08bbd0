package primejudge.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
 * @param folder its cache entry; for Java it holds the classes, and the main class is {@code Main}
 */
public record Program(Sources sources, Toolchain toolchain, Path folder, BuildInfo info) {
    static final String SOURCE_MAP = "source.map";

    /** Returns the main file as the user wrote it, not its copy in the build. */
    public Path source() {
        return sources.main();
    }

    public Language language() {
        return sources.language();
    }

    public JudgeProfile judge() {
        return toolchain.judge;
    }

    /** Returns the assumptions made, and the differences between this machine and the judge. */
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

    /** Returns the folder whose files a problem's own program expects in its working folder, if any. */
    public Optional<Path> resourceFolder() {
        if (ScriptBuild.isScriptBuilt(this)) {
            return Optional.of(folder);
        }
        return sources.isFolder() ? Optional.of(source().getParent()) : Optional.empty();
    }

    /** Returns the index of -cp in a command of the usual form "java FLAGS -cp CLASSES Main ARGUMENTS", which a workspace's settings may have changed; else -1. */
    public int classPathOptionIn(List<String> command) {
        return language().jvm() ? Collections.indexOfSubList(command, List.of("-cp", folder.toString(), "Main")) : -1;
    }

    public boolean isDebug() {
        return toolchain.rules.isDebug();
    }

    public boolean keepsFullEvidence() {
        return toolchain.rules.keepsFullEvidence();
    }

    /** Returns the environment variables that it needs in addition to those that every program gets. */
    public Map<String, String> environment() {
        Map<String, String> variables = new TreeMap<>(judge().environment());
        variables.putAll(CompileCommand.dllSearchPath(toolchain.compileTemplate()));
        variables.putAll(isDebug() ? language().debug().environment() : Map.of());
        return variables;
    }

    /** Returns the stack limit of the process; 0 on a JVM, whose stack is set by a flag. */
    public long nativeStackBytes(long memoryBytes) {
        return language().runsOnJvm() ? 0 : judge().nativeStackBytes(memoryBytes);
    }

    /** Returns where the lines of a Java bundle came from. */
    public SourceMap sourceMap() {
        return SourceMap.parse(TextFiles.read(folder.resolve(SOURCE_MAP)));
    }

    /** Rewrites standard error to name the user's files and lines in place of the build's. */
    public String withUserPaths(String standardError) {
        if (standardError.isEmpty()) {
            return standardError;
        }
        return language().jvm() ? sourceMap().translate(standardError) : sources.restoreNames(standardError, folder);
    }
}
