package primejudge.cli.command;

import java.util.List;
import java.util.stream.Collectors;
import primejudge.compile.ProgramBuilder;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.problem.LanguageProfile;
import primejudge.problem.Rules;
import primejudge.support.UserError;
import primejudge.support.path.CurrentFolder;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/** Prints {@code judge doctor JUDGE}: the local commands that imitate a judge, and how reliable its profile is. */
record JudgeProfileReport(JudgeProfile judge, ProgramBuilder builder, Terminal terminal) {
    private static final long MEMORY = Rules.DEFAULT_LIMITS.memoryBytes();

    void print() {
        terminal.line()
                .add(Terminal.Colour.BOLD, judge.nameWithVersions())
                .add(", at a memory limit of " + Quantities.size(MEMORY))
                .print();
        builder.workspace().catalog().languages().forEach(this::print);
        heading("every language");
        long maxBytes = judge.site().maxSourceBytes();
        row("source", maxBytes == 0 ? "no known limit" : "at most " + Quantities.size(maxBytes));
        row("checker", judge.checkerName() + (judge.needsFinalLineEnd() ? "; the last line needs its line end" : ""));
        judge.environment().forEach((name, value) -> row("variable", name + "=" + value));
        judge.remarks().forEach(remark -> row("remark", remark));
        heading("facts");
        row("from", judge.citation().orElse("no published source"));
        judge.unconfirmed().forEach(fact -> row("unconfirmed", fact));
        row("", "Nothing was tried on the live judge.");
    }

    private void print(Language language) {
        LanguageProfile profile = judge.language(language.name());
        heading(language.name()
                + (profile.version().isEmpty() ? "" : ": " + LanguageProfile.displayName(profile.version())));
        if (profile.versions().size() > 1) {
            row(
                    "versions",
                    profile.versions().stream().map(LanguageProfile::optionName).collect(Collectors.joining(", ")));
        }
        try {
            Toolchain toolchain = builder.toolchain(
                    language, builder.workspace().rules().with(Rules.JUDGE, judge), CurrentFolder.get());
            if (language.jvm()) {
                row(
                        "compile",
                        "the bundle, checked against Java "
                                + Math.min(judge.java(), Runtime.version().feature()) + " by the compiler of JDK "
                                + Runtime.version().feature());
            } else if (!toolchain.compileTemplate().isEmpty()) {
                command("compile", toolchain.compileTemplate());
            }
            command("run", toolchain.runTemplate(MEMORY));
            toolchain.notes().forEach(note -> row("here", note));
        } catch (UserError missing) {
            row("missing", missing.getMessage());
        }
        row(
                "stack",
                Quantities.size(language.runsOnJvm() ? judge.javaStackBytes(MEMORY) : judge.nativeStackBytes(MEMORY)));
        profile.forbidden().keySet().forEach(word -> row("refused", "a pragma or an attribute with '" + word + "'"));
    }

    private void heading(String text) {
        terminal.println("");
        terminal.line().add(Terminal.Colour.BOLD, text).print();
    }

    /** Prints a command without wrapping, so that it can be copied. */
    private void command(String label, List<String> words) {
        terminal.println("  " + Terminal.pad(label, 13) + String.join(" ", words));
    }

    private void row(String label, String text) {
        terminal.println("  " + Terminal.pad(label, 13) + String.join("\n" + " ".repeat(15), Printable.wrap(text, 64)));
    }
}
