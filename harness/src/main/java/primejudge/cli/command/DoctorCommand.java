package primejudge.cli.command;

import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import primejudge.cli.option.FlagValues;
import primejudge.compile.ProgramBuilder;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.process.supervision.Spawners;
import primejudge.report.Table;
import primejudge.support.UserError;
import primejudge.support.path.CurrentFolder;
import primejudge.support.system.Host;
import primejudge.support.terminal.Clipboard;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Quantities;

@Command(
        description = "Show what is installed, or the commands and facts of one judge.",
        footer = {"  judge doctor", "  judge doctor luogu", "  PRIMEJUDGE_RUNNER=portable judge doctor"})
final class DoctorCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "JUDGE", description = "Show how this judge's rules are followed.")
    String judge;

    @Override
    public int run(Terminal terminal) {
        Workspace workspace = Workspace.current();
        ProgramBuilder builder = new ProgramBuilder(workspace);
        if (judge != null) {
            new JudgeProfileReport(FlagValues.parse("doctor", judge, workspace.catalog()::judge), builder, terminal)
                    .print();
            return 0;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "system",
                Stream.of("os.name", "os.version", "os.arch")
                        .map(System::getProperty)
                        .collect(Collectors.joining(" "))));
        List<String> selfTestLines = Spawners.rerunSelfTest();
        rows.add(List.of("measuring", Spawners.get().describe()));
        Spawners.get().limitations().forEach(gap -> rows.add(List.of("not enforced", gap.warning())));
        selfTestLines.forEach(line -> rows.add(List.of("self-test", line)));
        rows.add(List.of("workspace", workspace.exists() ? workspace.root().toString() : "none"));
        rows.add(List.of(
                "cache", builder.cache().root() + " (at most " + Quantities.size(workspace.maxCacheBytes()) + ")"));
        for (Language language : workspace.catalog().languages()) {
            rows.add(List.of(language.name(), language.jvm() ? describeJdk() : describeTools(language, builder)));
        }
        rows.add(List.of("clipboard", Clipboard.describe()));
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

    private static String describeTools(Language language, ProgramBuilder builder) {
        try {
            Toolchain toolchain = builder.toolchain(
                    language,
                    builder.workspace()
                            .rules()
                            .with(Rules.JUDGE, builder.workspace().catalog().defaultJudge()),
                    CurrentFolder.get());
            return Stream.of(toolchain.compileTemplate(), toolchain.runTemplate(Rules.DEFAULT_LIMITS.memoryBytes()))
                    .flatMap(command -> command.stream().limit(1))
                    .filter(tool -> !tool.startsWith("{"))
                    .distinct()
                    .collect(Collectors.joining(", "));
        } catch (UserError missing) {
            return "missing: install "
                    + Stream.concat(language.compile().stream(), language.run().stream())
                            .findFirst()
                            .orElseThrow()
                            .replace("{version}", "python3");
        }
    }
}
