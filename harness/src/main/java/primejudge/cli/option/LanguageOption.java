package primejudge.cli.option;

import picocli.CommandLine.Option;
import primejudge.problem.Language;
import primejudge.problem.Workspace;

/** The flag that chooses a new solution's language. */
public final class LanguageOption {
    @Option(
            names = {"--language", "--lang"},
            paramLabel = "NAME",
            description = "java, cpp, c, python, pypy, rust, go, kotlin, javascript, or the workspace's.")
    public String name;

    public Language resolve(Workspace workspace) {
        return name == null
                ? workspace.language()
                : FlagValues.parse("--language", name, workspace.catalog()::language);
    }
}
