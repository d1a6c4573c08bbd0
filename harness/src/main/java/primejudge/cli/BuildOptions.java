package primejudge.cli;

import picocli.CommandLine.Option;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.support.encoding.Encodings;

/** The flags that decide how a source is read and built. */
final class BuildOptions {
    @Option(
            names = "--for",
            paramLabel = "JUDGE",
            description = "Follow this judge's rules; luogu:c++17 chooses a version too.")
    String judge;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of sources and cases that are not Unicode, such as GBK.")
    String encoding;

    Rules rules(Workspace workspace) {
        return Rules.NONE
                .with(Rules.JUDGE, Subcommand.given("--for", judge, workspace.catalog()::judge))
                .with(Rules.ENCODING, Subcommand.given("--encoding", encoding, Encodings::parse));
    }
}
