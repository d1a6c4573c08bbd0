package primejudge.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.Encodings;

/** The flags that decide how a source is read and built. */
public final class BuildOptions {
    @Option(
            names = "--for",
            paramLabel = "JUDGE",
            description = "Follow this judge's rules; luogu:c++17 chooses a version too.")
    String judge;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of sources and cases that are not Unicode, such as GBK.")
    String encoding;

    @Option(
            names = {"--language", "--lang"},
            paramLabel = "NAME",
            description = "The language, if the extension is ambiguous, as for pypy.")
    String language;

    @Option(
            names = "--lib",
            paramLabel = "DIR",
            description = "Java classes or headers of your own, besides the workspace's.")
    List<Path> libraries = new ArrayList<>();

    public Rules rules(Workspace workspace) {
        return rules(workspace, workspace.rules());
    }

    /** Returns the rules that the flags set. The libraries of {@code base} come after those of --lib. */
    Rules rules(Workspace workspace, Rules base) {
        List<Path> roots = new ArrayList<>();
        for (Path library : libraries) {
            if (!Files.isDirectory(library)) {
                throw new UserError(library, "--lib needs a folder, and this is not one");
            }
            roots.add(library.toAbsolutePath().normalize());
        }
        roots.addAll(base.libraries());
        return Rules.NONE
                .with(Rules.LIBRARIES, List.copyOf(roots))
                .with(Rules.LANGUAGE, FlagValues.parseIfGiven("--language", language, workspace.catalog()::language))
                .with(Rules.JUDGE, FlagValues.parseIfGiven("--for", judge, workspace.catalog()::judge))
                .with(Rules.ENCODING, FlagValues.parseIfGiven("--encoding", encoding, Encodings::parse));
    }
}
