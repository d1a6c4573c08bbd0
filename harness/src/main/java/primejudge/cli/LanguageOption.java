package primejudge.cli;

import picocli.CommandLine.Option;
import primejudge.problem.Language;
import primejudge.problem.Workspace;

/** The flag that chooses a new solution's language. */
final class LanguageOption {
    @Option(
            names = {"--language", "--lang"},
            paramLabel = "NAME",
            description = "java, cpp, c, python, pypy, rust, go, kotlin, javascript, or the workspace's.")
    String name;

    Language in(Workspace workspace) {
        return name == null
                ? workspace.language()
                : FlagValues.parse("--language", name, workspace.catalog()::language);
    }
}
