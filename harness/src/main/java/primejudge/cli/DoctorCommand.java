package primejudge.cli;

import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import primejudge.build.Cache;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.problem.Workspace;
import primejudge.process.supervision.Spawners;
import primejudge.report.Table;
import primejudge.support.system.Host;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Show what is installed, and how time and memory are measured.",
        footer = {"  judge doctor", "  PRIMEJUDGE_RUNNER=portable judge doctor"})
final class DoctorCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("system", System.getProperty("os.name") + " " + System.getProperty("os.arch")));
        rows.add(List.of("measuring", Spawners.get().describe()));
        rows.add(List.of("workspace", workspace.exists() ? workspace.root().toString() : "none"));
        rows.add(List.of("cache", Cache.of(workspace).root().toString()));
        for (Language language : workspace.catalog().languages()) {
            rows.add(List.of(language.name(), language.jvm() ? describeJdk() : describeTools(language)));
        }
        rows.add(List.of(
                "clipboard",
                Clipboard.tools().stream().map(tool -> tool.get(0)).findFirst().orElse(Clipboard.MISSING)));
        rows.add(List.of(
                "judges",
                workspace.catalog().judges().stream().map(JudgeProfile::name).collect(Collectors.joining(", "))));
        Table.print(List.of("Primejudge", Commands.version()), rows, terminal);
        return 0;
    }

    private static String describeJdk() {
        boolean hasCompiler = ModuleFinder.ofSystem().find("jdk.compiler").isPresent();
        return Host.java() + " (" + System.getProperty("java.version") + ")"
                + (hasCompiler ? "" : ", which has no compiler: install a JDK, 17 or later");
    }

    private static String describeTools(Language language) {
        return Stream.of(language.compile(), language.run())
                .flatMap(command -> command.stream().limit(1))
                .filter(tool -> !tool.startsWith("{"))
                .distinct()
                .map(tool -> Host.which(tool).map(Path::toString).orElse("missing: install " + tool))
                .collect(Collectors.joining(", "));
    }
}
